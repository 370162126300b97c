//! The map and set macros.

use super::index::{Indexed, key_list};
use super::{constants, duplicates, gated, ranges};
use crate::parse::entries;
use crate::parse::key::Key;
use crate::parse::options;
use crate::parse::table_key::{self, TableKey};
use crate::parse::tokens::{Tokens, crate_and_rest, report};
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use recsplit_engine::ranges::Duplicates;
use syn::Result;

pub fn expand(input: TokenStream) -> TokenStream {
    let (krate, input) = crate_and_rest(input);
    let Some((type_name, input)) = input.split_first() else { return TokenStream::new() };
    let table = if type_name.to_string().starts_with("Range") { ranges::table } else { table };
    table(&krate, type_name, input).unwrap_or_else(|error| {
        // An empty table after the error keeps others from following it.
        let error = report(error);
        quote!({ #error #krate::#type_name::new() })
    })
}

fn table(krate: &TokenStream, type_name: &TokenTree, input: Tokens<'_>) -> Result<TokenStream> {
    let has_values = type_name.to_string().ends_with("Map");
    let (settings, defaults, rest) = options::of_table(type_name, input)?;
    let (keys, entries) = entries::parse(rest, has_values, table_key::alternatives)?;
    let keeps_last = match options::duplicates(&settings)? {
        Duplicates::Error => None,
        policy => Some(policy == Duplicates::KeepLast),
    };
    let Some(keys) = keys.iter().map(TableKey::literal).collect::<Option<Vec<&Key>>>() else {
        let options = constants::check(&keys, &settings, defaults)?;
        return Ok(constants::table(
            krate,
            type_name,
            &keys,
            &entries,
            options.ignore_ascii_case,
            keeps_last,
        ));
    };
    let (keys, entries) = match keeps_last {
        Some(keeps_last) => {
            let ignores_case =
                options::apply(&settings, defaults.clone(), &key_list(&keys)?)?.ignore_ascii_case;
            duplicates::resolve(&keys, entries, ignores_case, keeps_last)?
        }
        None => (keys, entries),
    };
    let (index, order) = if entries.iter().all(|entry| entry.gates.is_empty()) {
        let indexed = Indexed::new(&keys, &settings, defaults)?;
        (indexed.expression(krate, &keys), indexed.order)
    } else {
        let head = &input[..input.len() - rest.len()];
        (gated::expression(krate, type_name, head, &keys, &entries)?, (0..keys.len()).collect())
    };
    if !has_values {
        return Ok(quote!(#krate::#type_name { __keys: #index }));
    }
    let values = order.into_iter().map(|number| entries[number].element());
    Ok(quote!(#krate::#type_name { __keys: #index, __values: &[#(#values),*] }))
}
