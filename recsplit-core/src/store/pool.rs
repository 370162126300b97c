//! Byte strings stored end to end.

use super::Column;

/// String `i` lies between offsets `i` and `i + 1`.
#[derive(Debug)]
pub struct Pool {
    pub bytes: &'static [u8],
    pub offsets: Column,
}

impl Pool {
    #[inline(always)]
    pub fn bytes(&self, entry: usize) -> &'static [u8] {
        self.bytes.get(self.offsets.range(entry)).unwrap_or(&[])
    }
}
