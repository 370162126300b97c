//! Finds a key through an index, and compares it with a record.

use crate::format::words::{self, PAIR_LEN, PAIR_RECORD, SHORT_RECORD, first_word, last_word};
use crate::format::{ends, mix};
use crate::hash::Hash;
use crate::index::Index;
use crate::store::{Found, compare::same_long};

/// A table's keys as words.
#[derive(Debug)]
pub struct Records {
    pub words: &'static [u8],
    /// If case is ignored: in the same form, the bit that lowers each letter of the lowered keys.
    pub case_bits: Option<&'static [u8]>,
}

/// What finds the keys that are too long for a record. They are few, so all tables share the code.
#[derive(Debug)]
pub struct LongKeys<I, const FOLD: bool> {
    pub records: Records,
    pub hash: Hash,
    pub index: I,
    pub bytes: &'static [u8],
}

impl<I: Index, const FOLD: bool> LongKeys<I, FOLD> {
    #[inline(never)]
    fn find(&self, key: &[u8]) -> Found {
        self.records.find_long::<FOLD>(self.hash, &self.index, self.bytes, key)
    }
}

// Unoptimised, each copy of a reader takes 4 KB, so all tables share the one that reads keys of any length.

#[inline(always)]
fn short<const LEAST: usize>(key: &[u8]) -> [u64; 2] {
    if cfg!(optimised) { ends::short::<LEAST>(key) } else { shared(key, ends::short::<0>) }
}

#[inline(always)]
fn pair<const LEAST: usize>(key: &[u8]) -> [u64; 2] {
    if cfg!(optimised) { ends::pair::<LEAST>(key) } else { shared(key, ends::pair::<0>) }
}

fn shared(key: &[u8], read: fn(&[u8]) -> [u64; 2]) -> [u64; 2] {
    read(key)
}

impl Records {
    #[cfg_attr(optimised, inline(always))]
    pub(crate) fn find<const LEN: usize>(&self, hash: Hash, index: &impl Index, key: [u64; 2]) -> Found {
        self.confirm::<LEN>(
            index.index(hash.cheap(if self.case_bits.is_some() { words::blur(key) } else { key })),
            key,
        )
    }

    #[cfg_attr(all(optimised, target_pointer_width = "64"), inline(always))]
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

    /// Finds a key in a table whose keys have from `LEAST` to 8 bytes.
    #[cfg_attr(optimised, inline(always))]
    pub fn find_in_8<const LEAST: usize>(&self, hash: Hash, index: &impl Index, key: &[u8]) -> Found {
        self.find::<SHORT_RECORD>(hash, index, short::<LEAST>(key))
    }

    /// Finds a key in a table whose keys have from `LEAST` to 15 bytes.
    #[cfg_attr(optimised, inline(always))]
    pub fn find_in_15<const LEAST: usize>(&self, hash: Hash, index: &impl Index, key: &[u8]) -> Found {
        if key.len() > PAIR_LEN {
            crate::format::hint::cold_path();
            return Found::MISS;
        }
        self.find::<PAIR_RECORD>(hash, index, pair::<LEAST>(key))
    }

    /// Finds a key of up to 15 bytes, and leaves longer ones to `long`.
    #[cfg_attr(optimised, inline(always))]
    pub fn find_or<const LEAST: usize>(
        &self,
        hash: Hash,
        index: &impl Index,
        key: &[u8],
        long: fn(&[u8]) -> Found,
    ) -> Found {
        if key.len() > PAIR_LEN {
            return long(key);
        }
        self.find::<PAIR_RECORD>(hash, index, pair::<LEAST>(key))
    }

    /// Finds a key that is too long for a record, in a table whose keys all differ in their ends or their length.
    #[cfg_attr(optimised, inline(always))]
    pub fn find_by_ends<const FOLD: bool>(
        &self,
        hash: Hash,
        index: &impl Index,
        long_keys: &[u8],
        key: &[u8],
    ) -> Found {
        if key.len() <= PAIR_LEN {
            return Found::MISS;
        }
        let sample = pair::<16>(key);
        self.confirm_long::<FOLD>(
            index.index(hash.cheap(if FOLD { words::blur(sample) } else { sample })),
            long_keys,
            key,
        )
    }

    /// Finds a key in any table.
    #[cfg_attr(optimised, inline(always))]
    pub fn find_in_any<const LEAST: usize, const FOLD: bool>(
        &self,
        hash: Hash,
        index: &impl Index,
        key: &[u8],
        long: &LongKeys<impl Index, FOLD>,
    ) -> Found {
        if key.len() > PAIR_LEN {
            crate::format::hint::cold_path();
            return long.find(key);
        }
        self.find::<PAIR_RECORD>(hash, index, pair::<LEAST>(key))
    }

    /// Finds a key that is too long for a record. Its record then has its place in `long_keys`.
    #[cfg_attr(optimised, inline(always))]
    pub fn find_long<const FOLD: bool>(
        &self,
        hash: Hash,
        index: &impl Index,
        long_keys: &[u8],
        key: &[u8],
    ) -> Found {
        let entry = index.index(hash.cheap(mix::long_words::<FOLD>(key, hash.salt())));
        self.confirm_long::<FOLD>(entry, long_keys, key)
    }

    #[cfg_attr(optimised, inline(always))]
    fn confirm_long<const FOLD: bool>(&self, entry: usize, long_keys: &[u8], key: &[u8]) -> Found {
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
