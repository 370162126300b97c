//! Compares a key with its record.

use crate::format::words::{self, PAIR_RECORD, first_word, last_word};
use crate::store::{Found, View, compare::same_long};

/// A table's keys as words.
#[derive(Clone, Copy, Debug)]
pub struct Records {
    words: &'static [u8],
    /// If case is ignored: in the same form, the bit that lowers each letter of the lowered keys.
    pub(super) case_bits: Option<&'static [u8]>,
}

impl Records {
    #[inline(always)]
    pub const fn new(words: &'static [u8], case_bits: Option<&'static [u8]>) -> Self {
        Self { words, case_bits }
    }

    /// For a key that is too long for a record. Its record then has its place in `long_keys`.
    #[cfg_attr(optimised, inline(always))]
    pub(super) fn confirm_long<const FOLD: bool>(&self, entry: usize, long_keys: &[u8], key: &[u8]) -> Found {
        let stored = || {
            let record = words::chunk::<PAIR_RECORD>(self.words, entry)?;
            let start = usize::try_from(first_word(record)).ok()?;
            long_keys
                .get(start..)?
                .get(..key.len())
                .filter(|_| last_word(record) == words::long_mark(key.len()))
        };
        Found { entry, hit: stored().is_some_and(|stored| same_long::<FOLD>(stored, key)) }
    }
}

/// For records of `LEN` bytes.
#[cfg_attr(all(optimised, target_pointer_width = "64"), inline(always))]
#[cfg_attr(not(target_pointer_width = "64"), inline(never))]
pub fn confirm<const LEN: usize>(records: &impl View<Records>, entry: usize, key: [u64; 2]) -> Found {
    let read = |records: &[u8], entry: usize| {
        // Not `chunk`, which would divide.
        let start = entry.wrapping_mul(LEN);
        let record: &[u8; LEN] = records.get(start..start.wrapping_add(LEN))?.first_chunk()?;
        Some([
            first_word(record),
            if LEN == PAIR_RECORD { last_word(record) } else { record[LEN - 1] as u64 },
        ])
    };
    let Records { words, case_bits } = records.view();
    match (read(words, entry), case_bits.map_or(Some([0; 2]), |bits| read(bits, entry))) {
        (Some(stored), Some(case)) => {
            Found { entry, hit: ((key[0] | case[0]) ^ stored[0]) | ((key[1] | case[1]) ^ stored[1]) == 0 }
        }
        _ => Found::MISS,
    }
}
