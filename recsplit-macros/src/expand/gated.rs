//! Tables with `#[cfg]` entries.
//!
//! A function-like macro cannot tell which entries are on, but a derive sees its input after
//! `#[cfg]`. So the keys go through a derive on an enum, and the values stay in source order.

use super::index::{Indexed, key_list, key_slice};
use super::{crate_and_rest, table};
use crate::parse::entries::Entry;
use crate::parse::key::Key;
use crate::parse::tokens::{Tokens, list};
use proc_macro2::{TokenStream, TokenTree};
use quote::{format_ident, quote};
use recsplit_build::__private::Options;
use syn::{Attribute, Data, DeriveInput, Result};

/// The `rt::Keys` of the entries that are on. `head` is the table's options.
pub fn expression(
    krate: &TokenStream,
    type_name: &TokenTree,
    head: Tokens<'_>,
    keys: &[&Key],
    entries: &[Entry],
) -> Result<TokenStream> {
    key_list(keys)?;
    let gates: Vec<&TokenStream> = entries.iter().map(|entry| &entry.gates).collect();
    let keys: Vec<&TokenStream> = keys.iter().map(|key| &key.tokens).collect();
    let variants = (0..keys.len()).map(|number| format_ident!("Key{number}"));
    let slice = key_slice(&quote!(#(#gates (#keys)),*));
    Ok(quote!(const {
        #[derive(#krate::__macros::EnabledKeys)]
        #[recsplit_keys([#krate] #type_name #(#head)*)]
        enum Enabled { #(#gates #[recsplit_keys(#keys)] #variants),* }
        Enabled::keys(#slice)
    }))
}

fn payload(attributes: &[Attribute]) -> TokenStream {
    let attribute = attributes.iter().find(|attribute| attribute.path().is_ident("recsplit_keys"));
    attribute.and_then(|it| it.meta.require_list().ok()).map(|list| list.tokens.clone()).unwrap_or_default()
}

pub fn derive(input: TokenStream) -> TokenStream {
    let input: DeriveInput = match syn::parse2(input) {
        Ok(input) => input,
        Err(error) => return error.into_compile_error(),
    };
    let (krate, head) = crate_and_rest(payload(&input.attrs));
    let body = body(&krate, &head, &input).unwrap_or_else(|error| {
        let error = error.into_compile_error();
        quote!(#error #krate::__v1::Keys::EMPTY)
    });
    quote! {
        impl Enabled {
            const fn keys<K>(__enabled: &'static [K]) -> #krate::__v1::Keys<K> { #body }
        }
    }
}

fn body(krate: &TokenStream, head: Tokens<'_>, input: &DeriveInput) -> Result<TokenStream> {
    let (Some((type_name, head)), Data::Enum(data)) = (head.split_first(), &input.data) else {
        return Err(syn::Error::new_spanned(&input.ident, "this derive is only for recsplit's own macros"));
    };
    let (settings, defaults, _) = table::settings(type_name, head)?;
    let keys = data
        .variants
        .iter()
        .map(|variant| Key::parse(&list(payload(&variant.attrs))))
        .collect::<Result<Vec<Key>>>()?;
    let indexed =
        Indexed::new(&keys.iter().collect::<Vec<&Key>>(), &settings, Options { ordered: true, ..defaults })?;
    Ok(indexed.body(krate, &quote!(__enabled)))
}
