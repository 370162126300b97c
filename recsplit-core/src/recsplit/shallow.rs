//! Functions with large leaves and small buckets, as tables have by default.
//!
//! A lookup's time is its levels, each of which waits for the one above. Here a lone tree has one level, and most buckets
//! of a forest have none. That is so little code that each table gets its own copy, in which the shape is constants. It
//! gains more than the choice of instructions at run time would.

use super::forest::{Forest, Single};
use crate::bits::{self, Bits, Lookup};
use crate::index::Index;

/// A [`Single`] or a [`Forest`]. Any shape gives the right index, but a deep one is slow.
#[derive(Debug)]
pub struct Shallow<F>(F);

impl<F> Shallow<F> {
    #[inline(always)]
    pub const fn new(function: F) -> Self {
        Self(function)
    }
}

impl Index for Shallow<Single> {
    #[inline(always)]
    fn index(&self, hash: u64) -> usize {
        bits::in_place(&self.0, &self.0, hash) as usize
    }
}

impl Index for Shallow<Forest<'_>> {
    #[inline(always)]
    fn index(&self, hash: u64) -> usize {
        bits::in_place(self, &self.0, hash) as usize
    }
}

/// It gives up on a bucket that is more than one leaf.
impl Lookup for Shallow<Forest<'_>> {
    type Input = u64;
    type Output = u32;

    #[inline(always)]
    fn run<B: Bits>(&self, bits: B, signature: u64) -> Option<u32> {
        let Self(forest) = self;
        Some(forest.tree.lone_leaf(bits, forest.locate(bits, signature)?, signature)?.min(forest.last_slot))
    }
}
