//! Laying keys and values out as blobs.

use crate::bits::kernel as bits;
use crate::boundary::{Buffer, entry_points};
use crate::format::words::{PAIR_LEN, PAIR_RECORD, SHORT_RECORD, long_mark};
use crate::keys::kernel::Strings;
use crate::signatures::kernel::{Reading, read};

entry_points! {
    fn records(keys: &Strings, short: bool, fold: bool) -> Records;
    fn slots(records: &Records, entries: &[u8]) -> Buffer<u8>;
    fn dense(keys: &Strings) -> Dense;
    fn pack(values: &[u32], width: u32) -> Buffer<u8>;
    fn pack_numbers(numbers: &[u128], rows: &[u32], signed: bool) -> Numbers;
}

/// The keys of a `fast` table, as it compares them.
#[derive(Debug, Default)]
#[repr(C)]
pub struct Records {
    /// Whether they are the shorter kind.
    pub short: bool,
    pub shortest: u32,
    pub words: Buffer<u8>,
    /// Empty unless case is ignored.
    pub case_bits: Buffer<u8>,
    /// A copy of the keys that are too long for a record, if they are so few that in the pool each
    /// would be a cache miss. Otherwise empty, and records point into the pool.
    pub long_keys: Buffer<u8>,
}

/// Integer keys that lie close together, as an array of their entries.
#[derive(Debug, Default)]
#[repr(C)]
pub struct Dense {
    pub least: u64,
    /// Empty if they do not.
    pub entries: Buffer<u8>,
}

/// Integers as their excess over `base`, in columns of at most 32 bits from the lowest.
#[derive(Debug)]
#[repr(C)]
pub struct Numbers {
    pub base: u128,
    pub width: u32,
    /// As many as `width` takes, and then empty ones.
    pub columns: [Buffer<u8>; 4],
}

fn records(keys: &Strings, short: bool, fold: bool) -> Records {
    let (reading, len) = match short {
        true => (Reading::Short { fold: false }, SHORT_RECORD),
        false => (Reading::Pair { fold: false }, PAIR_RECORD),
    };
    let long_bytes: usize =
        (0..keys.len()).map(|row| keys.get(row).len()).filter(|&len| len > PAIR_LEN).sum();
    let copies = long_bytes < keys.bytes.len() / 4;
    let mut records = Records { short, shortest: u32::MAX, ..Records::default() };
    for row in 0..keys.len() {
        let key = keys.get(row);
        records.shortest = records.shortest.min(key.len() as u32);
        let (mut words, mut case_bits) = (read(key, reading, 0), 0);
        if key.len() > PAIR_LEN {
            let start = if copies { records.long_keys.len() } else { keys.offsets[row] as usize };
            words = [start as u64, long_mark(key.len())];
            records.long_keys.extend_from_slice(if copies { key } else { &[] });
        }
        let record = words[0] as u128 | (words[1] as u128) << 64;
        if fold && key.len() <= PAIR_LEN {
            case_bits =
                u128::from_le_bytes(record.to_le_bytes().map(|byte| (byte.is_ascii_alphabetic() as u8) << 5));
        }
        records.words.extend_from_slice(&(record | case_bits).to_le_bytes()[..len]);
        records.case_bits.extend_from_slice(&case_bits.to_le_bytes()[..if fold { len } else { 0 }]);
    }
    records
}

/// The short record of each of `entries`, with that entry, in 16 bytes.
fn slots(records: &Records, entries: &[u8]) -> Buffer<u8> {
    let mut slots = Buffer::new();
    for &entry in entries {
        slots.extend_from_slice(&records.words[usize::from(entry) * SHORT_RECORD..][..SHORT_RECORD]);
        slots.extend_from_slice(&[0, 0, 0, entry, 0, 0, 0]);
    }
    slots
}

fn dense(keys: &Strings) -> Dense {
    let word = |row: usize| keys.get(row).first_chunk().map_or(0, |&bytes| i128::from_le_bytes(bytes));
    let (least, most) =
        (0..keys.len()).map(word).fold((i128::MAX, i128::MIN), |(a, b), it| (a.min(it), b.max(it)));
    // At most 8 bytes a key, and 2 KB more than one.
    let room = (4 * keys.len() + 16).min(keys.len() / 2 + 1000);
    if most.abs_diff(least) >= room as u128 {
        return Dense::default();
    }
    let mut entries = Buffer::filled(0xff, 2 * (most - least) as usize + 4);
    for row in 0..keys.len() {
        entries[2 * (word(row) - least) as usize..][..2].copy_from_slice(&(row as u16).to_le_bytes());
    }
    Dense { least: least as u64, entries }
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
fn pack_numbers(numbers: &[u128], rows: &[u32], signed: bool) -> Numbers {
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
    Numbers { base, width, columns }
}
