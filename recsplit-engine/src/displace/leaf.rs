//! A function for a few keys, which needs no buckets.

use super::kernel::{Leaf, optimised::search_leaf};
use crate::Buffer;

/// A slot names its entry in one byte.
pub const MOST_KEYS_FOR_A_LEAF: usize = 1 << u8::BITS;

/// A key's entry is `slots[hash * multiplier >> shift]`.
#[derive(Debug)]
pub struct WideLeaf {
    pub multiplier: u64,
    pub shift: u32,
    pub slots: Buffer<u8>,
}

impl WideLeaf {
    /// Also gives the hashes' numbers by entry, unless it is to `keep_order`. `None` if the hashes do not suit it.
    pub(crate) fn solve(hashes: &[u64], keep_order: bool) -> Option<(Self, Option<Vec<u32>>)> {
        let mut leaf = Leaf::default();
        search_leaf(hashes, keep_order, &mut leaf).then(|| {
            let Leaf { multiplier, shift, bytes: slots, order } = leaf;
            (Self { multiplier, shift, slots }, (!keep_order).then(|| order.into()))
        })
    }
}
