//! Integers packed to the width that they need.

use crate::bits::{Native, Scan};

/// Integers of `width` bits each, at most 32.
#[derive(Debug)]
pub struct Column {
    pub bytes: &'static [u8],
    pub width: u32,
}

impl Column {
    #[inline(always)]
    pub fn get(&self, row: usize) -> u32 {
        Native.field(self.bytes, (row as u32).wrapping_mul(self.width), self.width)
    }

    /// The top `width` bits of `hash`, for 1 to 32.
    #[inline(always)]
    pub const fn fingerprint(hash: u64, width: u32) -> u32 {
        ((hash >> 32) as u32).wrapping_shr(width.wrapping_neg())
    }
}

/// Integers of up to 128 bits: `base` plus columns of 32 bits, from the lowest.
#[derive(Debug)]
pub struct Wider {
    pub base: u128,
    pub columns: &'static [Column],
}

impl Wider {
    #[inline(always)]
    pub fn get(&self, row: usize) -> u128 {
        let columns = self.columns.iter().rev();
        let excess = columns.fold(0, |high: u128, column| high << 32 | column.get(row) as u128);
        self.base.wrapping_add(excess)
    }
}
