//! Small helpers over slices of tokens.

use proc_macro2::{Delimiter, Spacing, Span, TokenStream, TokenTree};
use syn::Error;

pub type Tokens<'a> = &'a [TokenTree];

pub fn list(stream: TokenStream) -> Vec<TokenTree> {
    stream.into_iter().collect()
}

pub fn stream(tokens: Tokens<'_>) -> TokenStream {
    tokens.iter().cloned().collect()
}

pub fn first_span(tokens: &TokenStream) -> Span {
    tokens.clone().into_iter().next().map_or_else(Span::call_site, |token| token.span())
}

/// An error that underlines `tokens`.
pub fn error(tokens: Tokens<'_>, message: impl std::fmt::Display) -> Error {
    Error::new_spanned(stream(tokens), message)
}

/// The code that reports `errors`. Syn's starts with `::core`, which edition 2015 does not have.
pub fn report(errors: Error) -> TokenStream {
    let one = |error: Error| error.into_compile_error().into_iter().skip_while(|token| is_punct(token, ':'));
    errors.into_iter().flat_map(one).collect()
}

pub fn is_punct(token: &TokenTree, char: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == char)
}

pub fn is_word(token: &TokenTree, word: &str) -> bool {
    matches!(token, TokenTree::Ident(ident) if ident == word)
}

/// Whether `tokens` start with an operator of two characters.
pub fn starts_with_pair(tokens: Tokens<'_>, first: char, second: char) -> bool {
    matches!(tokens, [TokenTree::Punct(a), b, ..] if a.as_char() == first && a.spacing() == Spacing::Joint && is_punct(b, second))
}

/// Where the first `=>` is.
pub fn find_arrow(tokens: Tokens<'_>) -> Option<usize> {
    (0..tokens.len()).find(|&at| starts_with_pair(&tokens[at..], '=', '>'))
}

pub fn is_group(token: &TokenTree, delimiter: Delimiter) -> bool {
    matches!(token, TokenTree::Group(group) if group.delimiter() == delimiter)
}

/// The tokens inside a group with this delimiter.
pub fn inside(token: &TokenTree, delimiter: Delimiter) -> Option<Vec<TokenTree>> {
    match token {
        TokenTree::Group(group) if group.delimiter() == delimiter => Some(list(group.stream())),
        _ => None,
    }
}

/// Opens the invisible groups that `macro_rules!` puts around its fragments.
pub fn flatten(tokens: Tokens<'_>) -> Vec<TokenTree> {
    let mut flat = Vec::with_capacity(tokens.len());
    for token in tokens {
        match inside(token, Delimiter::None) {
            Some(inner) => flat.extend(flatten(&inner)),
            None => flat.push(token.clone()),
        }
    }
    flat
}

/// The parts between commas. A final comma is allowed.
pub fn split_commas(tokens: Tokens<'_>) -> Vec<Tokens<'_>> {
    let mut parts: Vec<Tokens<'_>> = tokens.split(|token| is_punct(token, ',')).collect();
    if parts.last().is_some_and(|last| last.is_empty()) {
        parts.pop();
    }
    parts
}

/// The attributes that `tokens` start with, and the rest.
pub fn split_attributes(tokens: Tokens<'_>) -> (Tokens<'_>, Tokens<'_>) {
    let mut len = 0;
    while matches!(&tokens[len..], [hash, body, ..] if is_punct(hash, '#') && is_group(body, Delimiter::Bracket))
    {
        len += 2;
    }
    tokens.split_at(len)
}

/// The name of each attribute, with its two tokens.
pub fn attribute_names(attributes: Tokens<'_>) -> impl Iterator<Item = (String, Tokens<'_>)> {
    attributes.chunks(2).map(|attribute| {
        let body = flatten(&inside(&attribute[1], Delimiter::Bracket).unwrap_or_default());
        (body.first().map(ToString::to_string).unwrap_or_default(), attribute)
    })
}

/// Splits the crate path in brackets, which the facade's wrappers put first, from the rest.
pub fn crate_and_rest(input: TokenStream) -> (TokenStream, Vec<TokenTree>) {
    let mut input = input.into_iter();
    let krate = input.next().and_then(|first| inside(&first, Delimiter::Bracket));
    (stream(&krate.unwrap_or_default()), input.collect())
}
