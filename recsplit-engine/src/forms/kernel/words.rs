//! The records of the form `words`.

use crate::boundary::Buffer;
use crate::format::words::{PAIR_LEN, PAIR_RECORD, SHORT_RECORD, long_mark};
use crate::keys::kernel::Strings;
use crate::signatures::kernel::{Reading, read};

/// The keys, as a lookup compares them.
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

pub fn records(keys: &Strings, short: bool, fold: bool) -> Records {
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
pub fn slots(records: &Records, entries: &[u8]) -> Buffer<u8> {
    let mut slots = Buffer::new();
    for &entry in entries {
        slots.extend_from_slice(&records.words[usize::from(entry) * SHORT_RECORD..][..SHORT_RECORD]);
        slots.extend_from_slice(&[0, 0, 0, entry, 0, 0, 0]);
    }
    slots
}
