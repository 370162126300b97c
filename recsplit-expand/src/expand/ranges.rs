//! The range map and range set macros.
//!
//! With `#[cfg]` entries, the ranges go through a derive to learn which are on, as the keys of other tables do in `gated`.

use super::code::{Code, lex};
use super::index::conflict;
use crate::parse::entries::{self, Entry};
use crate::parse::range::{self, End, Range};
use crate::parse::tokens::{
    Tokens, crate_and_rest, error, first_span, flatten, is_punct, list, report, stream,
};
use crate::parse::{item, options};
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::{format_ident, quote, quote_spanned};
use recsplit_engine::emit::{Items, KeysCode};
use recsplit_engine::keys::Extreme;
use recsplit_engine::ranges::{Overlap, RangeList, RangeTable, Runs};
use std::collections::HashMap;
use std::ops::Bound;
use syn::{Error, Result};

pub fn table(krate: &TokenStream, type_name: &TokenTree, input: Tokens<'_>) -> Result<TokenStream> {
    let is_set = type_name.to_string().ends_with("Set");
    let (_, _, rest) = options::of_ranges(input)?;
    let head = &input[..input.len() - rest.len()];
    let (ranges, entries) = entries::parse(rest, !is_set, range::alternatives)?;
    let (numbers, values) = if is_set { (vec![0; ranges.len()], Vec::new()) } else { share_values(&entries) };

    let (mut samples, mut checks) = (Vec::new(), Vec::new());
    for (range, Entry { gates, .. }) in ranges.iter().zip(&entries) {
        for End { tokens, limit, .. } in range.ends() {
            samples.push(if gates.is_empty() { tokens.clone() } else { quote!(#gates (#tokens)) });
            if let Some(limit) = limit {
                let check = check_limit(krate, tokens, limit)?;
                checks.push(quote!(#gates { #check }));
            }
        }
    }
    let samples = quote!(const { &[#(#samples),*] });
    let runs = if entries.iter().all(|entry| entry.gates.is_empty()) {
        build(head, &ranges, &numbers, is_set)?.body(krate, &samples)
    } else {
        let variants =
            ranges.iter().zip(&entries).zip(&numbers).enumerate().map(|(at, ((range, entry), number))| {
                let (name, tokens, gates) = (format_ident!("Range{at}"), &range.tokens, &entry.gates);
                quote!(#gates #[recsplit_ranges(#number #tokens)] #name)
            });
        quote! {
            #[derive(#krate::__macros::EnabledRanges)]
            #[recsplit_ranges([#krate] #is_set #(#head)*)]
            enum Enabled { #(#variants),* }
            Enabled::runs(#samples)
        }
    };
    let values = (!is_set).then(|| quote!(__values: &[#(#values),*]));
    Ok(quote!(#krate::#type_name { __runs: const { #(#checks)* #runs }, #values }))
}

pub fn derive(input: TokenStream) -> TokenStream {
    let input = match item::parse(input, "recsplit_ranges") {
        Ok(input) => input,
        Err(error) => return report(error),
    };
    let (krate, head) = crate_and_rest(stream(&input.helpers.concat()));
    let Some((is_set, head)) = head.split_first() else { return TokenStream::new() };
    let body = || {
        let (mut ranges, mut numbers) = (Vec::new(), Vec::new());
        for variant in &input.variants {
            let tokens = variant.helpers.concat();
            let (number, range) = tokens.split_first().ok_or_else(|| error(head, "expected a range"))?;
            ranges.extend(range::alternatives(range)?);
            numbers.resize(ranges.len(), number.to_string().trim_end_matches("u32").parse().unwrap_or(0));
        }
        Ok(build(head, &ranges, &numbers, is_set.to_string() == "true")?.body(&krate, &quote!(__enabled)))
    };
    let body = body().unwrap_or_else(|error: Error| {
        let error = report(error);
        quote!(#error #krate::__macros::Runs::EMPTY)
    });
    quote! {
        impl Enabled {
            const fn runs<K: #krate::__macros::TupleField>(__enabled: &'static [K]) -> #krate::__macros::Runs<K, #is_set> { #body }
        }
    }
}

/// `numbers` are those of the ranges' values, of which only the ones that occur are in the table.
fn build(head: Tokens<'_>, ranges: &[Range], numbers: &[u32], is_set: bool) -> Result<Code> {
    let (options, policy, _) = options::of_ranges(head)?;
    let mut present = numbers.to_vec();
    present.sort_unstable();
    present.dedup();
    let (mut list, mut listed, mut codes, mut rest) = (RangeList::default(), Vec::new(), Vec::new(), None);
    for (range, number) in ranges.iter().zip(numbers) {
        let (tokens, code) = (&range.tokens, present.partition_point(|other| other < number) as u32);
        let Some([start, end]) = &range.bounds else {
            if let Some((first, _)) = rest.replace((tokens, code)) {
                return Err(conflict(
                    "a table can have one `_`, and this repeats the one",
                    first,
                    tokens,
                    "remove one of them",
                ));
            }
            continue;
        };
        let [start, end] = [start, end].map(|bound| match bound {
            Bound::Included(End { literal: Some(literal), .. }) => Bound::Included(literal),
            Bound::Excluded(End { literal: Some(literal), .. }) => Bound::Excluded(literal),
            _ => Bound::Unbounded,
        });
        list.push(start, end).map_err(|problem| {
            Error::new_spanned(tokens, format!("the range `{}` {problem}", written(tokens)))
        })?;
        listed.push(tokens);
        codes.push(code);
    }
    let values = if is_set { 1 } else { present.len() as u32 };
    let runs = Runs::new(&list, &codes, values, rest.map(|(_, code)| code), policy);
    let runs = runs.map_err(|Overlap { earlier, later }| {
        let message = format!("the range `{}` overlaps `{}`", written(listed[later]), written(listed[earlier]));
        let advice = "change one, or start the table with `#![recsplit(duplicates = keep_first)]` to take the first, as `match` does";
        conflict(&message, listed[earlier], listed[later], advice)
    })?;
    let table = RangeTable::build(runs, is_set, &options)
        .map_err(|problem| Error::new(Span::call_site(), problem))?;
    let mut items = Items::new(options.link_section, None);
    let extremes: Vec<Extreme> = table.extremes.iter().map(|(extreme, _)| *extreme).collect();
    Code::new(&KeysCode::of_ranges(&table, &mut items), items, &extremes, &|row| first_span(listed[row]))
}

/// Without the spaces that the compiler puts between tokens.
fn written(range: &TokenStream) -> String {
    range.clone().into_iter().map(|token| token.to_string()).collect()
}

/// The number of each entry's value, and the values. Equal literals and equal paths are one value.
fn share_values(entries: &[Entry]) -> (Vec<u32>, Vec<TokenStream>) {
    let (mut known, mut values) = (HashMap::new(), Vec::new());
    let number = |entry: &Entry| {
        let tokens = flatten(&list(entry.value.clone()));
        // Anything else may differ though it reads alike: `line!()`, or the `$crate` of two crates.
        let is_plain = tokens.iter().all(|token| match token {
            TokenTree::Ident(name) => !name.to_string().starts_with('$'),
            TokenTree::Literal(_) => true,
            other => is_punct(other, ':') || is_punct(other, '-'),
        });
        let identity =
            if is_plain { format!("{} {}", entry.gates, entry.value) } else { format!("@{}", entry.number) };
        *known.entry(identity).or_insert_with(|| {
            values.push(entry.element());
            values.len() as u32 - 1
        })
    };
    (entries.iter().map(number).collect(), values)
}

/// A statement that fails to compile if a path such as `u8::MAX` is not what it was taken for.
fn check_limit(krate: &TokenStream, path: &TokenStream, limit: &str) -> Result<TokenStream> {
    let (value, span) = (lex(limit)?, Span::call_site().located_at(first_span(path)));
    let (word, message) = (
        quote!(#krate::__macros::word),
        format!("this is not {limit}, as it was taken to be; write the literal"),
    );
    Ok(quote_spanned!(span=> #krate::__v3::assert!(#word(&#path) == #word(&#value), "{}", #message);))
}
