//! Entries in source order.

use super::Column;
use crate::index::Index;

/// A function whose slots are renumbered into source order.
#[derive(Debug)]
pub struct Ordered<I> {
    index: I,
    entries: Column<'static>,
}

impl<I> Ordered<I> {
    pub const fn new(index: I, entries: Column<'static>) -> Self {
        Self { index, entries }
    }
}

impl<I: Index> Index for Ordered<I> {
    #[inline(always)]
    fn index(&self, hash: u64) -> usize {
        self.entries.get(self.index.index(hash)) as usize
    }
}
