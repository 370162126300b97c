//! Writing bit arrays.

use crate::boundary::Buffer;
use crate::format::bits::PADDING;

/// The bits needed for `value`.
pub fn width_of(value: u32) -> u32 {
    u32::BITS - value.leading_zeros()
}

/// The length in bytes of a padded array of `bits`.
pub fn padded_len(bits: u64) -> usize {
    bits.div_ceil(8) as usize + PADDING
}

/// Sets the ones of `value`, at most 56 bits, at `position` of a padded array.
#[inline(always)]
pub fn set(bytes: &mut [u8], position: u64, value: u64) {
    if let Some(word) = bytes[(position / 8) as usize..].first_chunk_mut() {
        *word = (u64::from_le_bytes(*word) | value << (position % 8)).to_le_bytes();
    } else {
        assert!(value == 0, "a one lies beyond the end of a bit array");
    }
}

/// Appends to an array of words.
pub struct Writer<'a> {
    words: &'a mut Buffer<u64>,
    pending: u64,
    used: u32,
}

impl<'a> Writer<'a> {
    pub fn new(words: &'a mut Buffer<u64>) -> Self {
        Self { words, pending: 0, used: 0 }
    }

    pub fn len(&self) -> u64 {
        self.words.len() as u64 * 64 + self.used as u64
    }

    /// Appends `width` bits, at most 32.
    #[inline(always)]
    pub fn push(&mut self, value: u32, width: u32) {
        self.pending |= (value as u64) << self.used;
        self.used += width;
        if self.used >= 64 {
            self.words.push(self.pending);
            self.used -= 64;
            self.pending = value as u64 >> (width - self.used);
        }
    }

    #[inline(always)]
    pub fn push_zeros(&mut self, mut zeros: u32) {
        while zeros >= 32 {
            self.push(0, 32);
            zeros -= 32;
        }
        self.push(0, zeros);
    }

    pub fn finish(self) {
        self.words.push(self.pending);
    }
}
