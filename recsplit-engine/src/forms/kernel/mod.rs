//! The forms' work for each key.

mod dense;
mod words;

pub use dense::Span;
pub use words::Records;

use crate::boundary::{Buffer, entry_points};
use crate::keys::kernel::Strings;
use dense::{entries, span};
use words::{records, slots};

entry_points! {
    fn span(keys: &Strings) -> Span;
    fn entries(keys: &Strings, span: &Span) -> Buffer<u8>;
    fn records(keys: &Strings, short: bool, fold: bool) -> Records;
    fn slots(records: &Records, entries: &[u8]) -> Buffer<u8>;
}
