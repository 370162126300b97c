//! Byte strings stored end to end.

use super::Column;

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
}
