//! Packs integers into as few bits as they need.

use crate::bits::kernel as bits;
use crate::boundary::{Buffer, entry_points};

entry_points! {
    fn pack(values: &[u32], width: u32) -> Buffer<u8>;
    fn pack_numbers(numbers: &[u128], rows: &[u32], signed: bool) -> Packed;
}

/// Integers as their excess over `base`, in columns of at most 32 bits from the lowest.
#[derive(Debug)]
#[repr(C)]
pub struct Packed {
    pub base: u128,
    pub width: u32,
    /// As many as `width` takes, and then empty ones.
    pub columns: [Buffer<u8>; 4],
}

/// A column of `width` bits a value.
#[inline(never)]
fn pack(values: &[u32], width: u32) -> Buffer<u8> {
    let mut bytes = Buffer::zeros(bits::padded_len(values.len() as u64 * width as u64));
    for (row, &value) in values.iter().enumerate() {
        bits::set(&mut bytes, row as u64 * width as u64, value as u64);
    }
    bytes
}

/// Packs the given rows of `numbers`, which are in two's complement if `signed`.
fn pack_numbers(numbers: &[u128], rows: &[u32], signed: bool) -> Packed {
    let sign = (signed as u128) << 127;
    let (mut least, mut most) = (u128::MAX, 0);
    for &row in rows {
        least = least.min(numbers[row as usize] ^ sign);
        most = most.max(numbers[row as usize] ^ sign);
    }
    let base = least ^ sign;
    let width = u128::BITS - most.saturating_sub(least).leading_zeros();
    let mut columns: [Buffer<u8>; 4] = Default::default();
    let mut values = Buffer::zeros(rows.len());
    for column in 0..width.div_ceil(32) {
        for (value, &row) in values.iter_mut().zip(rows) {
            *value = (numbers[row as usize].wrapping_sub(base) >> (32 * column)) as u32;
        }
        columns[column as usize] = pack(&values, (width - 32 * column).min(32));
    }
    Packed { base, width, columns }
}
