//! `recsplit_match!`.
//!
//! The expansion matches on `(entry, scrutinee)`, with each literal replaced by its entry number.
//! The compiler then keeps the meaning of guards, bindings and all other patterns.

use super::index::{Indexed, duplicate, key_list};
use crate::parse::arms::{self, Alternative, Arm, Pattern};
use crate::parse::key::Key;
use crate::parse::tokens::{attribute_names, crate_and_rest, error, inside, is_punct, is_word, list};
use crate::parse::{expression, options};
use proc_macro2::{Delimiter, Ident, Literal as Number, Span, TokenStream, TokenTree};
use quote::quote;
use recsplit_engine::{keys::Literal, signatures::first_occurrences, table::Options};
use syn::Result;

pub fn expand(input: TokenStream) -> Result<TokenStream> {
    let (krate, input) = crate_and_rest(input);
    let mut settings = Vec::new();
    let mut input = options::parse_inner(&input, &options::COMMON, &mut settings)?.to_vec();
    while let Some(inner) =
        input.first().filter(|_| input.len() == 1).and_then(|it| inside(it, Delimiter::None))
    {
        input = inner;
    }
    let expected = || error(&input, "expected `match expression { ... }`");
    let [keyword, scrutinee @ .., braces] = &input[..] else { return Err(expected()) };
    let body = inside(braces, Delimiter::Brace)
        .filter(|_| is_word(keyword, "match") && !scrutinee.is_empty())
        .ok_or_else(expected)?;
    let body = options::parse_inner(&body, &options::COMMON, &mut settings)?;
    let others = body
        .chunks(3)
        .take_while(|it| matches!(it, [hash, bang, _] if is_punct(hash, '#') && is_punct(bang, '!')));
    let (attributes, body) = body.split_at(3 * others.count());
    let mut arms = arms::parse(body)?;
    if !settings.iter().any(|setting| setting.name == "ignore_ascii_case") {
        arms.iter_mut().filter(|arm| is_gated(arm)).for_each(leave_to_compiler);
    }

    let scrutinee = expression::emit(scrutinee);

    let keys: Vec<&Key> = arms.iter().flat_map(keys_of).collect();
    let all = key_list(&keys)?;
    let ignore_case = options::apply(&settings, Options::default(), &all)?.ignore_ascii_case;
    let firsts = first_occurrences(&all, ignore_case);
    check(&arms, &keys, &firsts, ignore_case)?;

    let has_fallback = |arm: &Arm<'_>| {
        !arm.has_guard && arm.alternatives.iter().any(|it| matches!(it.pattern, Pattern::Any(_)))
    };
    // Without a fallback, only the compiler can tell whether the patterns cover every value. And a
    // `ref` must borrow the scrutinee itself, not its copy in the pair.
    if keys.is_empty() || !arms.iter().any(has_fallback) || arms.iter().any(|arm| find_ref(arm).is_some()) {
        let arms = arms.iter().map(|arm| arm_source(arm, None));
        return Ok(quote!(#keyword #scrutinee { #(#attributes)* #(#arms)* }));
    }

    let distinct: Vec<usize> = (0..keys.len()).filter(|&number| firsts[number] as usize == number).collect();
    let distinct_keys: Vec<&Key> = distinct.iter().map(|&number| keys[number]).collect();
    let indexed = Indexed::new(&distinct_keys, &settings, Options::default())?;
    let mut entries = vec![0; keys.len()];
    for (entry, &number) in indexed.order.iter().enumerate() {
        entries[distinct[number]] = entry;
    }
    let mut entries = firsts.iter().map(|&first| entries[first as usize]);
    let arms = arms.iter().map(|arm| arm_source(arm, Some(&mut entries)));

    let value = Ident::new("__scrutinee", Span::mixed_site());
    let index = indexed.expression(&krate, &distinct_keys);
    let find = match keys[0].literal {
        Literal::Text(_) => quote!(#krate::__v1::Keys::<&str>::find(&#index, #value)),
        Literal::Bytes(_) => quote!(#krate::__v1::Keys::<&[u8]>::find(&#index, #value)),
        _ => quote!(#krate::__macros::find_scalar(&#value, &#index)),
    };
    Ok(quote!(#keyword #scrutinee { #(#attributes)* #value => match (#find.number(), #value) { #(#arms)* } }))
}

fn is_gated(arm: &Arm<'_>) -> bool {
    attribute_names(arm.attributes).any(|(name, _)| name.starts_with("cfg"))
}

/// An arm that may be off must not bring its literals into the table.
fn leave_to_compiler(arm: &mut Arm<'_>) {
    for alternative in &mut arm.alternatives {
        if let Pattern::Key(key) = &alternative.pattern {
            alternative.pattern = Pattern::Other(list(key.tokens.clone()));
        }
    }
}

fn find_ref<'a>(arm: &'a Arm<'_>) -> Option<&'a TokenTree> {
    let names = arm.alternatives.iter().flat_map(|it| {
        it.bindings.iter().chain(if let Pattern::Any(tokens) = &it.pattern { Some(tokens) } else { None })
    });
    names.flatten().find(|token| is_word(token, "ref"))
}

fn keys_of<'a>(arm: &'a Arm<'_>) -> impl Iterator<Item = &'a Key> {
    arm.alternatives
        .iter()
        .filter_map(|it| if let Pattern::Key(key) = &it.pattern { Some(key) } else { None })
}

fn check(arms: &[Arm<'_>], keys: &[&Key], firsts: &[u32], ignore_case: bool) -> Result<()> {
    // For each distinct key, where it last stood and whether that arm always takes it.
    let mut seen: Vec<Option<(usize, bool)>> = vec![None; keys.len()];
    let mut number = 0;
    for arm in arms {
        let (start, gated) = (number, is_gated(arm));
        for key in keys_of(arm) {
            let seen = &mut seen[firsts[number] as usize];
            if let Some((before, _)) = seen.filter(|&(before, always)| always || before >= start) {
                return Err(duplicate(
                    "unreachable pattern",
                    keys[before],
                    key,
                    "remove it, or give the earlier arm a guard",
                ));
            }
            *seen = Some((number, !arm.has_guard && !gated));
            number += 1;
        }
        if let (Some(token), true) = (find_ref(arm), ignore_case) {
            return Err(syn::Error::new(
                token.span(),
                "with `ignore_ascii_case`, bind by value and not by `ref`",
            ));
        }
        for alternative in &arm.alternatives {
            if let (Pattern::Other(tokens), true) = (&alternative.pattern, ignore_case) {
                return Err(error(
                    tokens,
                    "with `ignore_ascii_case`, a pattern is a literal, `_` or a binding; a macro cannot see a constant's value",
                ));
            }
        }
    }
    Ok(())
}

/// An arm for a match on the pair, given the entries of its keys, or else on the scrutinee alone.
fn arm_source(arm: &Arm<'_>, mut entries: Option<&mut dyn Iterator<Item = usize>>) -> TokenStream {
    let paired = entries.is_some();
    let alternatives = arm.alternatives.iter().map(|Alternative { bindings, pattern }| {
        let (entry, pattern) = match pattern {
            Pattern::Key(key) => {
                match entries.as_mut().and_then(Iterator::next).map(Number::usize_unsuffixed) {
                    Some(entry) => (quote!(#entry), quote!(_)),
                    None => (quote!(_), key.tokens.clone()),
                }
            }
            Pattern::Any(tokens) | Pattern::Other(tokens) => (quote!(_), quote!(#(#tokens)*)),
        };
        let pattern = quote!(#(#(#bindings)* @)* #pattern);
        if paired { quote!((#entry, #pattern)) } else { pattern }
    });
    let (attributes, rest) = (arm.attributes, expression::emit(arm.rest));
    quote!(#[allow(clippy::unnested_or_patterns, clippy::redundant_pattern)] #(#attributes)* #(#alternatives)|* #rest)
}
