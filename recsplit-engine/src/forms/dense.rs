//! `dense`: integers that lie close together, as an array of entries. There is nothing to search for.

pub use super::kernel::Span;
use super::kernel::optimised::{entries, span};
use crate::Buffer;
use crate::keys::{Strings, all_rows};

#[derive(Debug)]
pub struct Dense {
    /// The low 64 bits of the least key.
    pub least: u64,
    /// In 16 bits, the entry of each number from `least` on. All ones stand for no key, and the last is such a one.
    pub entries: Buffer<u8>,
}

impl Dense {
    pub(crate) fn span(keys: &Strings) -> Span {
        span(keys)
    }

    pub(crate) fn build(keys: &Strings, span: Span) -> (Self, Vec<u32>) {
        (Self { least: span.least, entries: entries(keys, &span) }, all_rows(keys).into())
    }

    pub fn size(&self) -> usize {
        self.entries.len()
    }
}
