//! The index for few keys, which needs no buckets.
//!
//! One multiplier can keep a few keys apart if there are many more slots than keys. Each slot then names its key's
//! entry in a byte, so the spare slots cost a byte each instead of a key and a value.

use crate::format::mix;
use crate::index::Index;

/// One leaf with an enlarged codomain, whose slots name the entries.
#[derive(Debug)]
pub struct WideLeaf {
    multiplier: u64,
    shift: u32,
    slots: &'static [u8],
}

impl WideLeaf {
    #[inline(always)]
    pub const fn new(multiplier: u64, shift: u32, slots: &'static [u8]) -> Self {
        Self { multiplier, shift, slots }
    }

    #[inline(always)]
    pub(crate) fn inlined_index(&self, hash: u64) -> usize {
        let slot = mix::wide_slot(hash, self.multiplier, self.shift);
        self.slots.get(slot).map_or(0, |&entry| entry as usize)
    }
}

impl Index for WideLeaf {
    #[cfg_attr(target_pointer_width = "64", inline(always))]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    fn index(&self, hash: u64) -> usize {
        self.inlined_index(hash)
    }
}
