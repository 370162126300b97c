//! Tables with a key that is no literal. The macro only passes the keys on, to a search that the compiler runs.

use crate::parse::entries::Entry;
use crate::parse::options::{self, Setting};
use crate::parse::table_key::TableKey;
use crate::parse::tokens::error;
use proc_macro2::{Literal, TokenStream, TokenTree};
use quote::quote;
use recsplit_engine::constants::{MOST_KEYS, buckets, direct_slots, slots};
use recsplit_engine::keys::KeyList;
use recsplit_engine::table::{Layout, Options};
use syn::{Error, Result};

/// The table, with its entries in the order of `keys`. `keeps_last` is `None` if no key may repeat.
pub fn table(
    krate: &TokenStream,
    type_name: &TokenTree,
    keys: &[TableKey],
    entries: &[Entry],
    ignores_case: bool,
    keeps_last: Option<bool>,
) -> TokenStream {
    let elements = keys.iter().zip(entries).map(|(key, entry)| entry.gated(key.expression()));
    let (array, values) = (quote!([#(#elements),*]), entries.iter().map(Entry::element));
    let kept = quote!(#krate::__macros::Kept);
    let slice = match keeps_last {
        None => quote!(const { &#array }),
        Some(last) => quote!(#kept::keys(const { &#kept::of_keys(#array, #ignores_case, #last) })),
    };
    let index = index(krate, keys, entries, &slice, ignores_case);
    match keeps_last {
        _ if !type_name.to_string().ends_with("Map") => quote!(#krate::#type_name { __keys: #index }),
        None => quote!(#krate::#type_name { __keys: #index, __values: &[#(#values),*] }),
        Some(last) => quote!(const {
            #krate::#type_name::__of_kept(#index, const { &#kept::new(#array, [#(#values),*], #ignores_case, #last) })
        }),
    }
}

/// The `Keys` of those in `slice`.
fn index(
    krate: &TokenStream,
    keys: &[TableKey],
    entries: &[Entry],
    slice: &TokenStream,
    ignores_case: bool,
) -> TokenStream {
    let sizes = [keys.len(), buckets(keys.len()), slots(keys.len())].map(Literal::usize_unsuffixed);
    let names = keys.iter().zip(entries).map(|(key, Entry { gates, .. })| {
        let name = key.written().to_string();
        quote!(#gates #name)
    });
    // Each block gives what it borrows a place in the program.
    let searched = quote!(const {
        &#krate::__macros::search::<_, #(#sizes),*>(#slice, &[#(#names),*], #ignores_case)
    });
    let constants = quote!(const { &#krate::__macros::Searched::constants(#searched) });
    let direct = Literal::usize_unsuffixed(direct_slots(keys.len()));
    quote!(const { #krate::__macros::Keys::constants(const { &#krate::__macros::Slots::<_, #direct>::new(#constants) }) })
}

/// The options, if such a table can have them and so many keys.
pub fn check(keys: &[TableKey], settings: &[Setting], defaults: Options) -> Result<Options> {
    let constant = keys.iter().find(|key| key.literal().is_none()).unwrap_or(&keys[0]).written();
    let because = format!("the key `{constant}` is no literal");
    let advice = "write literals, or build the table in build.rs";
    if defaults.fingerprint_bits.is_some() {
        return Err(Error::new_spanned(
            constant,
            format!("an approximate table takes only literals as keys; {advice}"),
        ));
    } else if keys.len() > MOST_KEYS {
        let problem =
            format!("{because}, so this table can have at most {MOST_KEYS} keys, not {}", keys.len());
        return Err(Error::new_spanned(constant, format!("{problem}; {advice}")));
    }
    for setting in settings {
        let alone = options::apply(std::slice::from_ref(setting), Options::default(), &KeyList::default())?;
        if alone.layout() == Layout::Compact || alone.link_section.is_some() {
            let name = if setting.name == "layout" { "layout = compact" } else { &setting.name };
            return Err(error(
                &setting.tokens,
                format!("{because}, so this table cannot have `{name}`; remove that, {advice}"),
            ));
        }
    }
    options::apply(settings, defaults, &KeyList::default())
}
