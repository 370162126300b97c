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

    /// From the integer of `row` up to the next.
    #[inline(always)]
    pub(crate) fn range(&self, row: usize) -> core::ops::Range<usize> {
        #[cfg(target_pointer_width = "64")]
        if self.width <= 28 {
            let both =
                crate::bits::window(self.bytes, (row as u32).wrapping_mul(self.width)).unwrap_or(0) as usize;
            let mask = (1 << self.width) - 1;
            return both & mask..both >> self.width & mask;
        }
        self.get(row) as usize..self.get(row.wrapping_add(1)) as usize
    }

    /// The top `width` bits of `hash`, for 1 to 32.
    #[inline(always)]
    pub const fn fingerprint(hash: u64, width: u32) -> u32 {
        ((hash >> 32) as u32).wrapping_shr(width.wrapping_neg())
    }

    /// The lowest `width` bits of `hash`, for 1 to 31.
    #[inline(always)]
    pub const fn low_fingerprint(hash: u64, width: u32) -> u32 {
        hash as u32 & !u32::MAX.wrapping_shl(width)
    }
}

/// Integers of up to 128 bits: `base` plus columns of 32 bits, from the lowest.
#[derive(Debug)]
pub struct Numbers {
    pub base: u128,
    pub columns: &'static [Column],
}

impl Numbers {
    #[inline(always)]
    pub fn get(&self, row: usize) -> u128 {
        let columns = self.columns.iter().rev();
        let excess = columns.fold(0, |high: u128, column| high << 32 | column.get(row) as u128);
        self.base.wrapping_add(excess)
    }
}
