//! Validates keys, has them indexed, and turns the index into tokens.

use super::code::Code;
use crate::parse::key::Key;
use crate::parse::options::{self, Setting};
use crate::parse::tokens::first_span;
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use recsplit_engine::emit::{Items, KeysCode};
use recsplit_engine::keys::{KeyList, Literal};
use recsplit_engine::table::{Options, Table};
use recsplit_engine::{signatures::first_occurrences, threads::Threads};
use syn::{Error, Result};

/// The keys as a list, if they have one type.
pub fn key_list(keys: &[&Key]) -> Result<KeyList> {
    let mut list = KeyList::default();
    for key in keys {
        if !list.push(&key.literal) {
            let [found, expected] =
                [&key.literal.kind(), list.kind()].map(|kind| kind.type_name().replace("'static ", ""));
            let message =
                format!("this key is `{found}`, but the first is `{expected}`; give all keys one type");
            return Err(Error::new_spanned(&key.tokens, message));
        }
    }
    Ok(list)
}

/// The error for `again`, which repeats `first`.
pub fn duplicate(what: &str, first: &Key, again: &Key, advice: &str) -> Error {
    let message = format!("{what} `{}`: it repeats `{}`", again.tokens, first.tokens);
    conflict(&message, &first.tokens, &again.tokens, advice)
}

/// An error at `again`, whose message ends with the place of `first`. It is one error if the compiler tells where that is.
pub fn conflict(message: &str, first: &TokenStream, again: &TokenStream, advice: &str) -> Error {
    let error = |place: String| Error::new_spanned(again, format!("{message}{place}; {advice}"));
    let span = first_span(first);
    recsplit_engine::if_span_location!({
        #[allow(clippy::incompatible_msrv)]
        error(format!(" on line {}, column {}", span.unwrap().line(), span.unwrap().column()))
    } else {
        let mut error = error(String::new());
        error.combine(Error::new(span, "it is first given here"));
        error
    })
}

pub struct Indexed {
    /// The keys' numbers, in the order of the table's entries.
    pub order: Vec<usize>,
    needs_key_array: bool,
    pub code: Code,
}

impl Indexed {
    pub fn new(keys: &[&Key], settings: &[Setting], defaults: Options) -> Result<Self> {
        let list = key_list(keys)?;
        let options = options::apply(settings, defaults, &list)?;
        for (again, first) in first_occurrences(&list, options.ignore_ascii_case).iter().copied().enumerate()
        {
            if first as usize != again {
                return Err(duplicate(
                    "duplicate key",
                    keys[first as usize],
                    keys[again],
                    "remove one of them",
                ));
            }
        }
        let table = Table::build(&list, &options, Threads::OnlyIfLong(recsplit_engine::jobserver::ask), None)
            .map_err(|problem| {
                let setting = settings.iter().find(|setting| setting.name == "leaf_size");
                crate::parse::tokens::error(setting.map_or(&[], |setting| &setting.tokens), problem)
            })?;
        let mut items = Items::new(options.link_section, None);
        let (code, extremes) = (KeysCode::new(&table, &mut items), Vec::from_iter(list.extremes.iter()));
        Ok(Self {
            order: table.rows.iter().map(|&row| row as usize).collect(),
            needs_key_array: table.needs_key_array(),
            code: Code::new(&code, items, &extremes, &|row| keys[row].span())?,
        })
    }

    /// The `Keys`, as a constant.
    pub fn expression(&self, krate: &TokenStream, keys: &[&Key]) -> TokenStream {
        // One string of each form shows the compiler their type. It must see every other key.
        let mut forms = Vec::new();
        let mut is_new = |form: (usize, Option<char>)| {
            let new = !forms.contains(&form);
            forms.extend(new.then_some(form));
            new
        };
        let is_sample = |key: &&Key| match &key.literal {
            Literal::Text(_) => is_new((0, None)),
            Literal::Bytes(bytes) => is_new((bytes.len(), key.tokens.to_string().chars().next())),
            _ => true,
        };
        let shown: Vec<&Key> = match self.needs_key_array {
            true => self.order.iter().map(|&number| keys[number]).collect(),
            false => keys.iter().copied().filter(is_sample).collect(),
        };
        let shown = shown.iter().map(|key| &key.tokens);
        let body = self.code.body(krate, &quote!(const { &[#(#shown),*] }));
        let checks = keys.iter().map(|key| check_calls(krate, key));
        quote!(const { #(#checks)* #body })
    }
}

/// Statements that fail to compile if a macro in a key gives other text than was hashed.
pub fn check_calls(krate: &TokenStream, key: &Key) -> TokenStream {
    let check = |(call, text): &(TokenStream, String)| {
        let message = format!("this key is not {text:?}, as it was taken to be; write the string");
        quote_spanned!(Span::call_site().located_at(key.span())=>
            ::core::assert!(#krate::__macros::same_bytes(#call.as_bytes(), #text.as_bytes()), "{}", #message);
        )
    };
    key.calls.iter().map(check).collect()
}
