//! Keeps the meaning of `macro_rules!` fragments.
//!
//! The compiler ignores the invisible group around a fragment once a procedural macro has handled it,
//! which would turn `$sum * 2` into `a + b * 2`. Fragments inside brackets are never handled. The others
//! get real brackets, of the kind that syn finds their place to take.

use super::grammar::{self, opens_generics};
use super::tokens::{Tokens, is_group, is_punct, list, stream};
use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{PathArguments, Type};

/// An expression or a guard, to be given back to the compiler.
pub fn expression(tokens: Tokens<'_>) -> TokenStream {
    restore(tokens, &|tokens| grammar::expression(tokens).is_ok())
}

/// A pattern, likewise.
pub fn pattern(tokens: Tokens<'_>) -> TokenStream {
    restore(tokens, &|tokens| grammar::pattern(tokens).is_ok())
}

type Parses<'a> = &'a dyn Fn(Tokens<'_>) -> bool;

fn restore(tokens: Tokens<'_>, parses: Parses<'_>) -> TokenStream {
    if !tokens.iter().any(|token| is_group(token, Delimiter::None)) {
        return stream(tokens);
    }
    let one = |(at, token): (usize, &TokenTree)| match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
            let admits =
                |other: TokenStream| parses(&[&tokens[..at], &list(other), &tokens[at + 1..]].concat());
            fragment(group, tokens.get(at + 1), &admits)
        }
        _ => token.to_token_stream(),
    };
    tokens.iter().enumerate().map(one).collect()
}

/// `admits` tells whether the whole would parse with something else in the fragment's place.
fn fragment(group: &Group, next: Option<&TokenTree>, admits: &dyn Fn(TokenStream) -> bool) -> TokenStream {
    let content = list(group.stream());
    match &content[..] {
        [TokenTree::Group(inner)] if inner.delimiter() == Delimiter::None => {
            return fragment(inner, next, admits);
        }
        [tick, _] if is_punct(tick, '\'') => return group.stream(),
        _ => {}
    }
    let enclose = |delimiter: Delimiter, content: TokenStream| {
        let mut enclosed = Group::new(delimiter, content);
        // As this macro's own, they draw no lint.
        enclosed.set_span(Span::mixed_site().located_at(group.span()));
        enclosed.into_token_stream()
    };
    let as_type = syn::parse2::<Type>(grammar::outline(&content)).ok();
    if let Some(Type::Path(path)) = &as_type {
        // Not `Fn(u8)`, which may as well be a call.
        let segments = &path.path.segments;
        if !segments.iter().any(|it| matches!(it.arguments, PathArguments::Parenthesized(_))) {
            let path = path_for_any_place(&content);
            return if next.is_some_and(opens_generics) {
                enclose(Delimiter::Parenthesis, path)
            } else {
                path
            };
        }
    }

    // Each of these can stand in only one kind of place.
    let (is_expression, is_pattern) = (admits(quote!(&{})), admits(quote!(x @ _)));
    let is_type = admits(quote!(fn()));
    let delimiter = match &as_type {
        _ if is_expression || is_pattern => Delimiter::Parenthesis,
        // Syn does not know the syntax around it. Parentheses are then right or an error, never wrong.
        _ if !admits(group.to_token_stream()) => Delimiter::Parenthesis,
        // A block, or a bound of a range.
        _ if !is_type => Delimiter::None,
        // An argument among generics.
        _ if admits(quote!({})) => match &as_type {
            Some(Type::TraitObject(object)) if object.dyn_token.is_none() => Delimiter::Brace,
            None => Delimiter::Brace,
            _ => Delimiter::None,
        },
        _ => Delimiter::Parenthesis,
    };
    enclose(delimiter, group.stream())
}

/// A path with `::` before its generics, as expressions and patterns need and types allow.
fn path_for_any_place(path: Tokens<'_>) -> TokenStream {
    let mut written = Vec::new();
    for (at, token) in path.iter().enumerate() {
        // Only after a whole path, so not inside generics.
        let follows_name = at > 0 && !matches!(path[at - 1], TokenTree::Punct(_));
        if follows_name && opens_generics(token) && syn::parse2::<Type>(grammar::outline(&path[..at])).is_ok()
        {
            written.extend(quote!(::));
        }
        written.push(token.clone());
    }
    expression(&written)
}
