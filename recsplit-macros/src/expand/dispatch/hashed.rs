//! The match through a hash.
//!
//! It is still one `match` on the user's scrutinee, so places, moves, borrows and temporaries mean what
//! they do there. A first arm that never matches looks the entry up, and each arm of literals becomes a
//! guard on that number, which the optimiser turns into one jump.

use super::shadow;
use crate::expand::index::Indexed;
use crate::parse::arms::Arm;
use crate::parse::key::Key;
use crate::parse::pattern::Pattern;
use crate::parse::statement::Match;
use crate::parse::{fragments, grammar};
use proc_macro2::{Ident, Literal as Number, Span, TokenStream};
use quote::{quote, quote_spanned};
use recsplit_engine::{keys::Literal, table::Options};
use syn::Result;

/// `firsts` has, for each key of the arms, the first that is the same.
pub fn expand(
    krate: &TokenStream,
    statement: &Match,
    arms: &[Arm<'_>],
    firsts: &[u32],
    ignore_case: bool,
) -> Result<TokenStream> {
    let keys: Vec<&Key> = arms.iter().flat_map(Arm::keys).collect();
    let distinct: Vec<usize> = (0..keys.len()).filter(|&number| firsts[number] as usize == number).collect();
    let distinct_keys: Vec<&Key> = distinct.iter().map(|&number| keys[number]).collect();
    let indexed = Indexed::new(&distinct_keys, &statement.settings, Options::default())?;
    let mut entries = vec![0; keys.len()];
    for (entry, &number) in indexed.order.iter().enumerate() {
        entries[distinct[number]] = entry;
    }
    let mut entries = firsts.iter().map(|&first| entries[first as usize]);

    let span = Span::mixed_site();
    let [entry, value] = ["entry", "value"].map(|name| Ident::new(&format!("__{name}"), span));
    let (index, helpers) = (indexed.expression(krate, &distinct_keys), quote!(#krate::__macros));
    let kind = keys.first().map(|key| &key.literal);
    let find = |key_type: TokenStream| quote!(#entry = #krate::__v2::Keys::<#key_type>::find(&#index, *#value).number(););
    let lookup = match kind {
        None => TokenStream::new(),
        Some(Literal::Text(_)) => {
            [find(quote!(&::core::primitive::str)), shadow::of(&quote!(""), arms)].into_iter().collect()
        }
        Some(Literal::Bytes(_)) => {
            let shadow = shadow::of(&quote!((*#value).__recsplit_bytes()), arms);
            [find(quote!(&[::core::primitive::u8])), shadow].into_iter().collect()
        }
        // The patterns come first, since they may be what tells the type.
        Some(_) => {
            let shadow = shadow::of(&quote!(#helpers::like(#value)), arms);
            quote!(#shadow #entry = #helpers::find_scalar(#value, &#index).number();)
        }
    };
    let constants = if ignore_case { shadow::refuse_constants(&helpers, arms) } else { TokenStream::new() };

    let is_scalar = !matches!(kind, None | Some(Literal::Text(_) | Literal::Bytes(_)));
    let scrutinee = scrutinee(statement, arms, is_scalar);
    let arms = arms.iter().map(|arm| guarded(arm, &entry, &mut entries));
    let Match { keyword, attributes, .. } = statement;
    // This crate's edition lets the scrutinee's temporaries outlive the block, as they outlive a `match`.
    Ok(quote_spanned!(span=> {
        use #helpers::{AsBytes as _, AsScalar as _};
        let mut #entry = 0usize;
        #keyword #scrutinee {
            #(#attributes)*
            ref #value if { #lookup #constants false } => #helpers::never(),
            #(#arms)*
        }
    }))
}

/// The first arm borrows the scrutinee. Where that may be an error, and no arm borrows it, this copies it.
fn scrutinee(statement: &Match, arms: &[Arm<'_>], is_scalar: bool) -> TokenStream {
    let written = fragments::expression(&statement.scrutinee);
    if !grammar::may_be_unaligned(&statement.scrutinee) || arms.iter().any(Arm::borrows) {
        written
    } else if is_scalar && arms.iter().flat_map(Arm::names).next().is_none() {
        // From behind any `&mut`, which a copy would move.
        quote_spanned!(Span::mixed_site()=> (#written).__recsplit_scalar())
    } else {
        quote_spanned!(Span::mixed_site()=> (#written,).0)
    }
}

pub fn as_written(arm: &Arm<'_>) -> TokenStream {
    let guard = arm.guard.map(fragments::expression).map(|guard| quote!(if #guard));
    finish(arm, &fragments::pattern(arm.pattern), &quote!(#guard))
}

/// An arm of nothing but literals as a guard on the entry, and any other as it is written.
fn guarded(arm: &Arm<'_>, entry: &Ident, entries: &mut dyn Iterator<Item = usize>) -> TokenStream {
    let numbers: Vec<Number> = entries.take(arm.keys().count()).map(Number::usize_unsuffixed).collect();
    let first = &arm.alternatives[0];
    let (Pattern::Key(key), true) = (&first.pattern, numbers.len() == arm.alternatives.len()) else {
        return as_written(arm);
    };
    // Every alternative has the same bindings, or the shadow is an error.
    let (bindings, span) = (&first.bindings, key.span());
    let pattern = if bindings.is_empty() {
        quote_spanned!(Span::mixed_site().located_at(span)=> _)
    } else {
        quote!(#(#bindings)@*)
    };
    let guard = arm.guard.map(|tokens| match fragments::expression(tokens) {
        guard if grammar::expression(tokens).is_ok_and(|it| grammar::has_let(&it)) => quote!(&& #guard),
        guard => quote_spanned!(Span::mixed_site()=> && (#guard)),
    });
    finish(arm, &pattern, &quote_spanned!(Span::mixed_site()=> if (#(#entry == #numbers)||*) #guard))
}

fn finish(arm: &Arm<'_>, pattern: &TokenStream, guard: &TokenStream) -> TokenStream {
    let (attributes, body) = (arm.attributes, fragments::expression(arm.body));
    quote!(#(#attributes)* #pattern #guard => #body,)
}
