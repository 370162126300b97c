//! Tables with a key that is no literal. The macro only passes the keys on, to a search that the compiler runs.

use crate::parse::entries::Entry;
use crate::parse::options::{self, Setting};
use crate::parse::table_key::TableKey;
use crate::parse::tokens::error;
use proc_macro2::{Literal, TokenStream};
use quote::quote;
use recsplit_engine::constants::{MOST_KEYS, buckets, direct_slots, slots};
use recsplit_engine::keys::KeyList;
use recsplit_engine::table::{Layout, Options};
use syn::{Error, Result};

/// The `Keys`, with the entries in the order of `keys`.
pub fn expression(
    krate: &TokenStream,
    keys: &[TableKey],
    entries: &[Entry],
    settings: &[Setting],
    defaults: Options,
) -> Result<TokenStream> {
    let ignores_case = check(keys, settings, defaults)?.ignore_ascii_case;
    let sizes = [keys.len(), buckets(keys.len()), slots(keys.len())].map(Literal::usize_unsuffixed);
    let elements = keys.iter().zip(entries).map(|(key, entry)| entry.gated(key.expression()));
    let names = keys.iter().zip(entries).map(|(key, Entry { gates, .. })| {
        let name = key.written().to_string();
        quote!(#gates #name)
    });
    // Each block gives what it borrows a place in the program.
    let searched = quote!(const {
        &#krate::__macros::search::<_, #(#sizes),*>(const { &[#(#elements),*] }, &[#(#names),*], #ignores_case)
    });
    let constants = quote!(const { &#krate::__macros::Searched::constants(#searched) });
    let direct = Literal::usize_unsuffixed(direct_slots(keys.len()));
    Ok(
        quote!(const { #krate::__macros::Keys::constants(const { &#krate::__macros::Slots::<_, #direct>::new(#constants) }) }),
    )
}

/// The options, if such a table can have them and so many keys.
fn check(keys: &[TableKey], settings: &[Setting], defaults: Options) -> Result<Options> {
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
