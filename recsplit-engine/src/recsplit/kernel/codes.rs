//! Writes the seeds of one bucket after another, each in preorder.
//!
//! Unary parts are written at once. Fixed parts wait on a stack until the bucket ends, which reverses them.

use super::nodes::Width;
use crate::bits::kernel::Writer;
use crate::boundary::Buffer;

pub struct Codes<'a> {
    bits: Writer<'a>,
    /// The fixed parts of the current bucket, as value and width.
    fixed: Buffer<[u32; 2]>,
    bucket_start: u64,
}

impl<'a> Codes<'a> {
    pub fn new(words: &'a mut Buffer<u64>) -> Self {
        let bits = Writer::new(words);
        Self { bucket_start: bits.len(), bits, fixed: Buffer::new() }
    }

    #[inline(always)]
    pub fn push(&mut self, Width { seed_bits, rotation_bits }: Width, seed: u32, rotation: u32) {
        // The one that ends a unary part is written with the next, as the last has none.
        let (follows, width) = (u32::from(!self.fixed.is_empty()), seed_bits + rotation_bits);
        self.bits.push(follows, follows);
        self.bits.push_zeros(seed >> seed_bits);
        self.fixed.push([(seed << rotation_bits | rotation) & !(u32::MAX << width), width]);
    }

    /// Gives the length of the bucket's codes.
    #[inline(always)]
    pub fn end_bucket(&mut self) -> u32 {
        while let Some([value, width]) = self.fixed.pop() {
            self.bits.push(value, width);
        }
        let start = core::mem::replace(&mut self.bucket_start, self.bits.len());
        (self.bucket_start - start) as u32
    }

    pub fn finish(self) {
        self.bits.finish();
    }
}
