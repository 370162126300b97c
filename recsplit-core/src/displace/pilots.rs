//! The index with a byte for each bucket.

use crate::bits::Filled;
use crate::format::pilot::{scale, steer};
use crate::index::Index;

/// A key's hash, steered by the pilot of its bucket.
#[inline(always)]
pub const fn steered(hash: u64, pilots: Filled<'_, u8>) -> u64 {
    let (&pilot, _, fraction) = pilots.scaled(hash);
    steer(fraction, pilot)
}

/// One function for all of a table's keys.
#[derive(Clone, Copy, Debug)]
pub struct Pilots {
    pub(crate) multiplier: u64,
    pub(crate) pilots: Filled<'static, u8>,
    pub(crate) len: u32,
}

impl Pilots {
    pub const fn new(multiplier: u64, pilots: &'static [u8], len: u32) -> Self {
        Self { multiplier, pilots: Filled::new(pilots), len }
    }

    #[inline(always)]
    pub(crate) fn inlined_index(&self, hash: u64) -> usize {
        scale(steered(hash.wrapping_mul(self.multiplier), self.pilots), self.len as usize).0
    }
}

impl Index for Pilots {
    #[cfg_attr(target_pointer_width = "64", inline(always))]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    fn index(&self, hash: u64) -> usize {
        self.inlined_index(hash)
    }
}
