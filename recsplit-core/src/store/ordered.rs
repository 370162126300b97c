//! Entries in source order.

use super::Column;
use crate::index::Index;

/// A function whose slots are renumbered into source order.
#[derive(Debug)]
pub struct Ordered<I> {
    pub index: I,
    pub entries: Column,
}

impl<I: Index> Index for Ordered<I> {
    #[inline(always)]
    fn index(&self, hash: u64) -> usize {
        self.entries.get(self.index.index(hash)) as usize
    }
}
