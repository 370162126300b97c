//! The source of each form of a range table.

use super::{Items, KeysCode};
use crate::ranges::{EliasFano, RangeForm, RangeTable, Trie};

impl KeysCode {
    /// Here the call gives an `rt::Runs`, and its last argument is always samples.
    pub fn of_ranges(RangeTable { values, len, direct, form, .. }: &RangeTable, items: &mut Items) -> Self {
        let (constructor, direct, form) = match form {
            RangeForm::Trie(Trie { top, middle, leaves, below, above }) => {
                let [top, middle, leaves] = [top, middle, leaves].map(|bytes| items.bytes(bytes));
                let fields =
                    format!("top: {top}, middle: {middle}, leaves: {leaves}, below: {below}, above: {above}");
                (
                    "trie",
                    direct.len().to_string(),
                    items.constant("TRIE", "rt::Trie", &format!("rt::Trie {{ {fields} }}")),
                )
            }
            RangeForm::EliasFano(list) => {
                let EliasFano {
                    origin,
                    below,
                    ends,
                    buckets,
                    low_width,
                    code_width,
                    samples,
                    strides,
                    bytes,
                } = list;
                let (direct, bytes) =
                    (if direct.is_empty() { "&[]".into() } else { items.bytes(direct) }, items.bytes(bytes));
                let value = format!(
                    "rt::EliasFano {{\n    origin: {origin:#x}, below: {below}, ends: {ends}, buckets: {buckets}, low_width: {low_width},\n\
                     \x20   code_width: {code_width}, samples: {samples}, strides: {strides}, bytes: {bytes},\n}}"
                );
                ("elias_fano", direct, items.constant("LIST", "rt::EliasFano", &value))
            }
        };
        Self {
            constructor: format!("rt::Runs::{constructor}"),
            arguments: format!("{values}, {len}, {direct}, {form}"),
        }
    }
}
