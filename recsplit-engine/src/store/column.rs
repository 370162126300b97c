//! Integers in as few bits as they need.

use super::kernel::{Packed, optimised};
use crate::Buffer;
use recsplit_core::__writer::field;

/// Integer `i` is the `width` bits from bit `i * width`. The bytes are padded.
#[derive(Debug)]
pub struct Column {
    pub bytes: Buffer<u8>,
    pub width: u32,
    pub len: usize,
}

impl Column {
    pub fn new(values: &[u32], width: u32) -> Self {
        Self { bytes: optimised::pack(values, width), width, len: values.len() }
    }

    /// Just wide enough for `most`.
    pub fn up_to(values: &[u32], most: usize) -> Self {
        Self::new(values, usize::BITS - most.leading_zeros())
    }

    pub fn get(&self, number: usize) -> u32 {
        field(&self.bytes, number as u32 * self.width, self.width)
    }

    pub fn size(&self) -> usize {
        self.bytes.len()
    }
}

/// Integers of up to 128 bits: `base` plus the columns, which hold 32 bits each from the lowest.
#[derive(Debug)]
pub struct Numbers {
    pub base: u128,
    pub columns: Vec<Column>,
}

impl Numbers {
    /// Packs the given rows of `numbers`, which are in two's complement if `signed`.
    pub fn new(numbers: &[u128], rows: &[u32], signed: bool) -> Self {
        let Packed { base, width, columns } = optimised::pack_numbers(numbers, rows, signed);
        let column = |(first_bit, bytes): (u32, Buffer<u8>)| Column {
            bytes,
            width: (width - first_bit).min(u32::BITS),
            len: rows.len(),
        };
        Self { base, columns: (0..width).step_by(u32::BITS as usize).zip(columns).map(column).collect() }
    }

    pub fn size(&self) -> usize {
        self.columns.iter().map(Column::size).sum()
    }
}
