//! Laying keys and values out as blobs.

use super::{Numbers, Reading, Strings, bits, sign};
use crate::format::words::{PAIR_LEN, PAIR_RECORD, SHORT_RECORD};

/// The given rows, in the given order.
pub fn gather(strings: &Strings, rows: &[u32]) -> Strings {
    let mut gathered = Strings::default();
    for &row in rows {
        gathered.push(strings.get(row as usize));
    }
    gathered
}

/// The words that the `fast` layout compares. A long key gets a record that no query matches.
pub fn records(keys: &Strings, reading: Reading) -> Vec<u8> {
    let len = if matches!(reading, Reading::Short { .. }) { SHORT_RECORD } else { PAIR_RECORD };
    let mut records = Vec::new();
    for row in 0..keys.len() {
        let key = keys.get(row);
        let [low, high] = if key.len() > PAIR_LEN { [u64::MAX; 2] } else { sign::read(key, reading, 0) };
        records.extend_from_slice(&(low as u128 | (high as u128) << 64).to_le_bytes()[..len]);
    }
    records
}

/// A column of `width` bits a value.
#[inline(never)]
pub fn pack(values: &[u32], width: u32) -> Vec<u8> {
    let mut bytes = vec![0; bits::padded_len(values.len() as u64 * width as u64)];
    for (row, &value) in values.iter().enumerate() {
        bits::set(&mut bytes, row as u64 * width as u64, value as u64);
    }
    bytes
}

/// Packs the given rows of `numbers`, which are in two's complement if `signed`.
pub fn pack_numbers(numbers: &[u128], rows: &[u32], signed: bool) -> Numbers {
    let sign = (signed as u128) << 127;
    let (mut least, mut most) = (u128::MAX, 0);
    for &row in rows {
        least = least.min(numbers[row as usize] ^ sign);
        most = most.max(numbers[row as usize] ^ sign);
    }
    let base = least ^ sign;
    let width = u128::BITS - most.saturating_sub(least).leading_zeros();
    let mut columns = Vec::new();
    let mut values = vec![0; rows.len()];
    for column in 0..width.div_ceil(32) {
        for (value, &row) in values.iter_mut().zip(rows) {
            *value = (numbers[row as usize].wrapping_sub(base) >> (32 * column)) as u32;
        }
        columns.push(pack(&values, (width - 32 * column).min(32)));
    }
    Numbers { base, width, columns }
}
