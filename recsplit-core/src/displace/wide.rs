//! The index with two bytes for each bucket, which has the fewest steps.
//!
//! The top bits of a hash choose the bucket, and the next 16 are a fraction of the slots. The pilot is XORed into that, so a
//! bucket can be moved anywhere.

use crate::bits::Filled;
use crate::format::pilot::{bucket_and_fraction, wide_pilot_slot};
use crate::index::Index;

#[derive(Debug)]
pub struct WidePilots {
    pilots: Filled<'static, [u8; 2]>,
    bucket_bits: u32,
    pub(crate) len: u32,
}

impl WidePilots {
    /// # Panics
    ///
    /// At compile time, unless there are 2 to 65,536 pilots.
    pub const fn new(pilots: &'static [u8], len: u32) -> Self {
        let bucket_bits = (pilots.len() / 2).ilog2();
        assert!(bucket_bits > 0 && bucket_bits <= u16::BITS, "a generated table has wrong pilots");
        Self { pilots: Filled::chunks(pilots), bucket_bits, len }
    }

    #[inline(always)]
    pub(crate) const fn slot(&self, hash: u64) -> usize {
        let (bucket, fraction) = bucket_and_fraction(hash, self.bucket_bits);
        wide_pilot_slot(fraction, u16::from_le_bytes(*self.pilots.masked(bucket as u64)), self.len)
    }
}

impl Index for WidePilots {
    #[inline(always)]
    fn index(&self, hash: u64) -> usize {
        self.slot(hash)
    }
}
