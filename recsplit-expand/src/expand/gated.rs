//! Tables with `#[cfg]` entries.
//!
//! A function-like macro cannot tell which entries are on, but a derive sees its input after
//! `#[cfg]`. So the keys go through a derive on an enum, and the values stay in source order.

use super::index::{Indexed, check_calls, key_list};
use crate::parse::entries::Entry;
use crate::parse::item::{self, Enum};
use crate::parse::key::Key;
use crate::parse::options;
use crate::parse::tokens::{Tokens, crate_and_rest, error, report, stream};
use proc_macro2::{TokenStream, TokenTree};
use quote::{format_ident, quote};
use recsplit_engine::table::Options;
use syn::Result;

/// The `Keys` of the entries that are on. `head` is the table's options.
pub fn expression(
    krate: &TokenStream,
    type_name: &TokenTree,
    head: Tokens<'_>,
    keys: &[&Key],
    entries: &[Entry],
) -> Result<TokenStream> {
    key_list(keys)?;
    let gates: Vec<&TokenStream> = entries.iter().map(|entry| &entry.gates).collect();
    let checks = keys.iter().map(|key| check_calls(krate, key));
    let keys: Vec<&TokenStream> = keys.iter().map(|key| &key.tokens).collect();
    let variants = (0..keys.len()).map(|number| format_ident!("Key{number}"));
    Ok(quote!(const {
        #[derive(#krate::__macros::EnabledKeys)]
        #[recsplit_keys([#krate] #type_name #(#head)*)]
        enum Enabled { #(#gates #[recsplit_keys(#keys)] #variants),* }
        #(#gates { #checks })*
        Enabled::keys(const { &[#(#gates (#keys)),*] })
    }))
}

pub fn derive(input: TokenStream) -> TokenStream {
    let input = match item::parse(input, "recsplit_keys") {
        Ok(input) => input,
        Err(error) => return report(error),
    };
    let (krate, head) = crate_and_rest(stream(&input.helpers.concat()));
    let body = body(&krate, &head, &input).unwrap_or_else(|error| {
        let error = report(error);
        quote!(#error #krate::__macros::Keys::EMPTY)
    });
    quote! {
        impl Enabled {
            const fn keys<K: #krate::__macros::TupleField>(__enabled: &'static [K]) -> #krate::__macros::Keys<K> { #body }
        }
    }
}

fn body(krate: &TokenStream, head: Tokens<'_>, input: &Enum) -> Result<TokenStream> {
    let (type_name, head) =
        head.split_first().ok_or_else(|| error(head, "this derive is only for recsplit's own macros"))?;
    let (settings, defaults, _) = options::of_table(type_name, head)?;
    let keys = input
        .variants
        .iter()
        .map(|variant| Key::parse(&variant.helpers.concat()))
        .collect::<Result<Vec<Key>>>()?;
    let indexed =
        Indexed::new(&keys.iter().collect::<Vec<&Key>>(), &settings, Options { ordered: true, ..defaults })?;
    Ok(indexed.code.body(krate, &quote!(__enabled)))
}
