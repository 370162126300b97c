//! Byte strings stored end to end.

use super::Column;
use crate::bits::field;
use core::ops::Range;

/// String `i` lies between offsets `i` and `i + 1`.
#[derive(Clone, Copy, Debug)]
pub struct Pool<'a> {
    bytes: &'a [u8],
    offsets: Column<'a>,
}

impl<'a> Pool<'a> {
    #[inline(always)]
    pub const fn new(bytes: &'a [u8], offsets: Column<'a>) -> Self {
        Self { bytes, offsets }
    }

    #[inline(always)]
    pub(crate) fn get(&self, number: usize) -> &'a [u8] {
        self.bytes.get(self.offsets.range(number)).unwrap_or(&[])
    }

    /// For offsets of 8 or 16 bits, which a small processor then need not shift.
    #[inline(always)]
    pub(crate) fn get_by_whole_bytes(&self, number: usize) -> Option<&'a [u8]> {
        let range = match self.offsets.bytes_and_width() {
            (offsets, u8::BITS) => match offsets.get(number..) {
                Some(&[start, end, ..]) => start.into()..end.into(),
                _ => 0..0,
            },
            (offsets, _) => match offsets.get(number.wrapping_mul(2)..) {
                Some(&[a, b, c, d, ..]) => {
                    u16::from_le_bytes([a, b]).into()..u16::from_le_bytes([c, d]).into()
                }
                _ => 0..0,
            },
        };
        self.bytes.get::<Range<usize>>(range)
    }

    /// For the compiler to run.
    pub(crate) const fn get_in_constant(&self, number: usize) -> &'a [u8] {
        let (offsets, width) = self.offsets.bytes_and_width();
        let (start, end) = (
            field(offsets, number as u32 * width, width),
            field(offsets, (number as u32 + 1) * width, width),
        );
        self.bytes.split_at(end as usize).0.split_at(start as usize).1
    }
}
