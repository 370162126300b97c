//! The forms' work for each key.

mod bytes;
mod dense;
mod rows;

pub use bytes::Sum;
pub use dense::Span;
pub use rows::RowHash;

use crate::boundary::{Buffer, entry_points};
use crate::keys::kernel::Strings;
use bytes::search_sum;
use dense::{entries, span};
use rows::{fill_rows, hash_rows};

entry_points! {
    fn span(keys: &Strings) -> Span;
    fn entries(keys: &Strings, span: &Span) -> Buffer<u8>;
    fn hash_rows(keys: &Strings, hash: &RowHash) -> Buffer<u64>;
    fn fill_rows(keys: &Strings, hash: &RowHash, rows: &mut Buffer<u8>, case_bits: &mut Buffer<u8>);
    fn search_sum(keys: &Strings, are_strings: bool, ignores_case: bool, sum: &mut Sum) -> bool;
}
