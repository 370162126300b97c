//! The option `duplicates`, for keys that are literals.
//!
//! An entry that loses to another is left out. If that other has a `#[cfg]`, it gets the opposite one instead.

use super::index::key_list;
use crate::parse::entries::Entry;
use crate::parse::key::Key;
use crate::parse::tokens::{attribute_names, error, flatten, inside, list};
use proc_macro2::{Delimiter, TokenStream};
use quote::quote;
use recsplit_engine::signatures::first_occurrences;
use syn::Result;

/// The keys and the entries that are left.
pub fn resolve<'k>(
    keys: &[&'k Key],
    mut entries: Vec<Entry>,
    ignores_case: bool,
    keeps_last: bool,
) -> Result<(Vec<&'k Key>, Vec<Entry>)> {
    let firsts = first_occurrences(&key_list(keys)?, ignores_case);
    // For the first of equal keys, the attributes of each that has been seen.
    let (mut rivals, mut loses) = (vec![Vec::<TokenStream>::new(); keys.len()], vec![false; keys.len()]);
    for step in 0..keys.len() {
        let row = if keeps_last { keys.len() - 1 - step } else { step };
        let (rivals, gates) = (&mut rivals[firsts[row] as usize], entries[row].gates.clone());
        for rival in rivals.iter() {
            let conditions = conditions(rival)?;
            loses[row] |= conditions.is_empty();
            entries[row].gates.extend(quote!(#[cfg(not(all(#(all #conditions),*)))]));
        }
        if !loses[row] {
            rivals.push(gates);
        }
    }
    let mut kept = (Vec::new(), Vec::new());
    for (row, entry) in entries.into_iter().enumerate().filter(|(row, _)| !loses[*row]) {
        kept.0.push(keys[row]);
        kept.1.push(entry);
    }
    Ok(kept)
}

/// That of each `cfg`, in its parentheses.
fn conditions(gates: &TokenStream) -> Result<Vec<TokenStream>> {
    let mut conditions = Vec::new();
    for (name, attribute) in attribute_names(&list(gates.clone())) {
        match name.as_str() {
            "cfg" => {
                let body = flatten(&inside(&attribute[1], Delimiter::Bracket).unwrap_or_default());
                conditions.push(body.into_iter().skip(1).collect());
            }
            "cfg_attr" => {
                return Err(error(attribute, "a key that repeats cannot have `cfg_attr`; write `cfg`"));
            }
            _ => {}
        }
    }
    Ok(conditions)
}
