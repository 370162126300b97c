//! The source of each form of a range table.

use super::{Items, KeysCode};
use crate::ranges::{EliasFano, RangeForm, RangeTable, Sorted, Trie};

impl KeysCode {
    /// Here the call gives `Runs`, and its last argument is always samples.
    pub fn of_ranges(table: &RangeTable, items: &mut Items) -> Self {
        let RangeTable { values, len, direct, form, .. } = table;
        let arguments = match form {
            RangeForm::Trie(Trie { top, middle, leaves, below, above }) => {
                let arrays = [top, middle, leaves].map(|bytes| items.bytes(bytes)).join(", ");
                format!("{}, [{arrays}], [{below}, {above}]", direct.len())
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
                let direct = if direct.is_empty() { "&[]".into() } else { items.bytes(direct) };
                let numbers = [below, ends, buckets, samples, strides];
                format!(
                    "[{direct}, {}], {origin:#x}, {numbers:?}, [{low_width}, {code_width}]",
                    items.bytes(bytes)
                )
            }
        };
        let code = Self::of(table.name_and_size().0, "new", format!("{values}, {len}, {arguments}"));
        let Some(Sorted { origin, below, ends, codes }) = &table.small else { return code };
        code.or_small(", const SET: bool", "rt::Runs<K, SET>", items, &|_| {
            Self::of("sorted", "new", format!("{values}, {len}, {origin:#x}, {below}, &{ends:?}, &{codes:?}"))
        })
    }
}
