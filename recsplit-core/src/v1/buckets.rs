//! The index with a seed for each bucket.

use crate::format::{mix, words::chunk};
use crate::index::Index;

/// Small buckets, each one leaf whose codomain is the whole table and whose seed is a multiplier.
#[derive(Debug)]
pub struct Buckets {
    pub multiplier: u64,
    pub shift: u32,
    pub seeds: &'static [u8],
    pub len: u32,
}

impl Index for Buckets {
    #[cfg_attr(target_pointer_width = "64", inline(always))]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    fn index(&self, hash: u64) -> usize {
        let seed = chunk(self.seeds, mix::wide_slot(hash, self.multiplier, self.shift));
        let seed = seed.map_or(0, |&seed| u32::from_le_bytes(seed));
        mix::reduce(hash.wrapping_mul(self.multiplier).wrapping_mul(seed.into()), self.len) as usize
    }
}
