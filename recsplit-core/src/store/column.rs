//! Integers packed to the width that they need.

use crate::bits::{Native, Scan};

/// Integers of `width` bits each, at most 32.
#[derive(Clone, Copy, Debug)]
pub struct Column<'a> {
    bytes: &'a [u8],
    width: u32,
}

impl<'a> Column<'a> {
    #[inline(always)]
    pub const fn new(bytes: &'a [u8], width: u32) -> Self {
        Self { bytes, width }
    }

    #[inline(always)]
    pub(crate) const fn bytes_and_width(&self) -> (&'a [u8], u32) {
        (self.bytes, self.width)
    }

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
}

/// Integers of up to 128 bits: `base` plus columns of 32 bits, from the lowest.
#[derive(Debug)]
pub struct Numbers<'a> {
    base: u128,
    columns: &'a [Column<'a>],
}

impl<'a> Numbers<'a> {
    pub const fn new(base: u128, columns: &'a [Column<'a>]) -> Self {
        Self { base, columns }
    }

    #[inline(always)]
    pub fn get(&self, row: usize) -> u128 {
        joined(self.base, self.columns.iter().map(|column| column.get(row)))
    }
}

/// `base` plus the integer that has these words, from the lowest.
#[inline(always)]
pub fn joined(base: u128, words: impl DoubleEndedIterator<Item = u32>) -> u128 {
    base.wrapping_add(words.rfold(0, |high: u128, word| high << 32 | word as u128))
}
