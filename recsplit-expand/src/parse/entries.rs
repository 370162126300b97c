//! The entries of a map or a set.

use super::tokens::{
    Tokens, attribute_names, error, find_arrow, is_punct, split_attributes, starts_with_pair, stream,
};
use super::{fragments, grammar};
use proc_macro2::TokenStream;
use quote::quote;
use syn::Result;

/// One key, with the attributes and the value of its entry.
pub struct Entry {
    /// Keys that `|` joins have the same.
    pub number: usize,
    /// Its attributes, which may turn it off.
    pub gates: TokenStream,
    pub value: TokenStream,
}

impl Entry {
    /// The value as an element of an array.
    pub fn element(&self) -> TokenStream {
        self.gated(&self.value)
    }

    /// An element of an array that is there only if this entry is.
    pub fn gated(&self, element: &TokenStream) -> TokenStream {
        let gates = &self.gates;
        // An attribute covers only the first operand of an expression without parentheses.
        if gates.is_empty() { element.clone() } else { quote!(#gates (#element)) }
    }
}

/// `alternatives` reads what stands before an entry's arrow.
pub fn parse<K>(
    mut tokens: Tokens<'_>,
    has_values: bool,
    alternatives: impl Fn(Tokens<'_>) -> Result<Vec<K>>,
) -> Result<(Vec<K>, Vec<Entry>)> {
    let (mut keys, mut entries, mut number) = (Vec::new(), Vec::new(), 0);
    while !tokens.is_empty() {
        let (attributes, rest) = split_attributes(tokens);
        let (key, after_key) = rest.split_at(key_len(rest));
        if matches!(key, [hash, bang, ..] if is_punct(hash, '#') && is_punct(bang, '!')) {
            return Err(error(
                &key[..key.len().min(3)],
                "only `#![recsplit(...)]` can stand here, before the first entry",
            ));
        } else if key.is_empty() {
            return Err(error(&tokens[..tokens.len().min(attributes.len() + 1)], "expected a key"));
        }
        let (value, rest) = match (has_values, starts_with_pair(after_key, '=', '>')) {
            (true, true) => value(after_key, &rest[..key.len() + 2])?,
            (true, false) => return Err(error(key, "this entry has no value; write `key => value`")),
            (false, true) => {
                return Err(error(
                    &after_key[..2],
                    "a set has no values; remove this one, or use the map macro",
                ));
            }
            (false, false) => (&[][..], after_key),
        };
        let (gates, value) = (gates(attributes)?, fragments::expression(value));
        for key in alternatives(key)? {
            keys.push(key);
            entries.push(Entry { number, gates: gates.clone(), value: value.clone() });
        }
        number += 1;
        tokens = rest.get(1..).unwrap_or(&[]);
    }
    Ok((keys, entries))
}

/// A key ends at an arrow or at a comma, unless that stands among generics.
fn key_len(tokens: Tokens<'_>) -> usize {
    let is_arrow = |at: usize| starts_with_pair(&tokens[at..], '=', '>');
    let mut ends =
        (0..=tokens.len()).filter(|&at| at == tokens.len() || is_punct(&tokens[at], ',') || is_arrow(at));
    let first = ends.next().unwrap_or(0);
    if !tokens[..first].iter().any(grammar::opens_generics) {
        return first;
    }
    let mut ends = [first].into_iter().chain(ends);
    ends.find(|&end| is_arrow(end) || grammar::expression(&tokens[..end]).is_ok()).unwrap_or(first)
}

/// The value after the arrow that `tokens` start with, and what follows from its comma on.
fn value<'a>(tokens: Tokens<'a>, key_and_arrow: Tokens<'_>) -> Result<(Tokens<'a>, Tokens<'a>)> {
    let tokens = &tokens[2..];
    if let Some(len) = grammar::expression_len(tokens) {
        return Ok(tokens.split_at(len));
    }
    let (value, rest) =
        tokens.split_at(tokens.iter().position(|it| is_punct(it, ',')).unwrap_or(tokens.len()));
    let ends_early =
        grammar::expression(value).is_err_and(|cause| cause.to_string().starts_with("unexpected end"));
    match find_arrow(value) {
        _ if value.is_empty() => Err(error(key_and_arrow, "this entry has no value; write one after `=>`")),
        Some(arrow @ 1..) => Err(error(&value[arrow - 1..arrow], "expected `,` before this key")),
        _ if ends_early => Err(error(value, "this value is not complete")),
        // The compiler may know this syntax, from another edition, and otherwise says best what is wrong.
        _ => Ok((value, rest)),
    }
}

fn gates(attributes: Tokens<'_>) -> Result<TokenStream> {
    let mut gates = TokenStream::new();
    for (name, attribute) in attribute_names(attributes) {
        match name.as_str() {
            "cfg" | "cfg_attr" | "allow" => gates.extend(stream(attribute)),
            "doc" => {}
            "recsplit" => {
                return Err(error(attribute, "options go before the first entry, as `#![recsplit(...)]`"));
            }
            _ => {
                return Err(error(
                    attribute,
                    "an entry can have only `cfg`, `cfg_attr` and `allow` attributes",
                ));
            }
        }
    }
    Ok(gates)
}
