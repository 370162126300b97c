//! The keys of the `fast` layout, which are compared as words.

use super::{Found, pool::same_long};
use crate::format::mix;
use crate::format::words::{self, PAIR_LEN, PAIR_RECORD, SHORT_RECORD, first_word, last_word};
use crate::hash::Hash;
use crate::index::Index;

/// A table's keys as words.
#[derive(Debug)]
pub struct Records {
    pub words: &'static [u8],
    /// If case is ignored: in the same form, the bit that lowers each letter of the lowered keys.
    pub case_bits: Option<&'static [u8]>,
}

impl Records {
    #[inline(always)]
    fn find<const LEN: usize>(&self, hash: Hash, index: &impl Index, key: [u64; 2]) -> Found {
        self.confirm::<LEN>(
            index.index(hash.pair(if self.case_bits.is_some() { words::blur(key) } else { key })),
            key,
        )
    }

    #[cfg_attr(target_pointer_width = "64", inline(always))]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    fn confirm<const LEN: usize>(&self, entry: usize, key: [u64; 2]) -> Found {
        let read = |records: &[u8], entry: usize| {
            // Not `chunk`, which would divide.
            let start = entry.wrapping_mul(LEN);
            let record: &[u8; LEN] = records.get(start..start.wrapping_add(LEN))?.first_chunk()?;
            Some([
                first_word(record),
                if LEN == PAIR_RECORD { last_word(record) } else { record[LEN - 1] as u64 },
            ])
        };
        match (read(self.words, entry), self.case_bits.map_or(Some([0; 2]), |bits| read(bits, entry))) {
            (Some(stored), Some(case)) => {
                Found { entry, hit: ((key[0] | case[0]) ^ stored[0]) | ((key[1] | case[1]) ^ stored[1]) == 0 }
            }
            _ => Found::MISS,
        }
    }

    /// Finds a key in a table whose keys have at most 8 bytes.
    #[inline(always)]
    pub fn find_short(&self, hash: Hash, index: &impl Index, key: &[u8]) -> Found {
        self.find::<SHORT_RECORD>(hash, index, words::short(key))
    }

    /// Finds a key in any table. `long` finds those that are too long for a record.
    #[inline(always)]
    pub fn find_pair(
        &self,
        hash: Hash,
        index: &impl Index,
        key: &[u8],
        long: impl FnOnce(&[u8]) -> Found,
    ) -> Found {
        if key.len() > PAIR_LEN {
            crate::format::hint::cold_path();
            return apart(long, key);
        }
        self.find::<PAIR_RECORD>(hash, index, words::pair::<false>(key))
    }

    /// Finds a key that is too long for a record. Its record then has its place in `long_keys`.
    #[inline(always)]
    pub fn find_long<const FOLD: bool>(
        &self,
        hash: Hash,
        index: &impl Index,
        long_keys: &[u8],
        key: &[u8],
    ) -> Found {
        let entry = index.index(hash.pair(mix::long_words::<FOLD>(key, hash.salt())));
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

/// Keeps the registers that long keys need out of the common path.
#[inline(never)]
fn apart(find: impl FnOnce(&[u8]) -> Found, key: &[u8]) -> Found {
    find(key)
}
