//! The reader of `words`, the form that `rows` has replaced.
//!
//! Its records are rows of 9 or 16 bytes, but that of a longer key has the key's place in an array of bytes. `LEAST` is
//! the length of the table's shortest key.

use super::indexes::Hash;
use crate::format::hint::cold_path;
use crate::format::words::{self, PAIR_LEN, PAIR_RECORD, SHORT_RECORD, blur, first_word, last_word};
use crate::format::{ends, mix};
use crate::forms::strings::Find;
use crate::index::Index;
use crate::store::{Found, compare::same_long};

#[derive(Debug)]
pub struct Records {
    pub words: &'static [u8],
    /// If case is ignored: in the same form, the bit that lowers each letter of the lowered keys.
    pub case_bits: Option<&'static [u8]>,
}

/// What finds a few keys that are too long for a record, with code that all tables share.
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

/// Unoptimised, each copy of a reader takes 4 KB, so all tables share the one that reads keys of any length.
#[inline(always)]
fn record<const LEN: usize, const LEAST: usize>(key: &[u8]) -> [u64; 2] {
    fn shared(key: &[u8], is_short: bool) -> [u64; 2] {
        if is_short { ends::short_record::<0>(key) } else { ends::record::<0>(key) }
    }
    match LEN {
        _ if const { !cfg!(optimised) } => shared(key, LEN == SHORT_RECORD),
        SHORT_RECORD => ends::short_record::<LEAST>(key),
        _ => ends::record::<LEAST>(key),
    }
}

impl Records {
    #[cfg_attr(optimised, inline(always))]
    pub fn find_in_8<const LEAST: usize>(&self, hash: Hash, index: &impl Index, key: &[u8]) -> Found {
        self.find_record::<SHORT_RECORD>(hash, index, record::<SHORT_RECORD, LEAST>(key))
    }

    #[cfg_attr(optimised, inline(always))]
    pub fn find_in_15<const LEAST: usize>(&self, hash: Hash, index: &impl Index, key: &[u8]) -> Found {
        if key.len() > PAIR_LEN {
            cold_path();
            return Found::MISS;
        }
        self.find_record::<PAIR_RECORD>(hash, index, record::<PAIR_RECORD, LEAST>(key))
    }

    /// For a table in which longer keys are common.
    #[cfg_attr(optimised, inline(always))]
    pub fn find_or<const LEAST: usize>(
        &self,
        hash: Hash,
        index: &impl Index,
        key: &[u8],
        long: Find,
    ) -> Found {
        if key.len() > PAIR_LEN { long(key) } else { self.find_in_15::<LEAST>(hash, index, key) }
    }

    /// For one in which they are rare.
    #[cfg_attr(optimised, inline(always))]
    pub fn find_in_any<const LEAST: usize, const FOLD: bool>(
        &self,
        hash: Hash,
        index: &impl Index,
        key: &[u8],
        long: &LongKeys<impl Index, FOLD>,
    ) -> Found {
        if key.len() > PAIR_LEN {
            cold_path();
            return long.find(key);
        }
        self.find_in_15::<LEAST>(hash, index, key)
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
        let sample = record::<PAIR_RECORD, 16>(key);
        self.confirm_long::<FOLD>(
            index.index(hash.today().cheap(if FOLD { blur(sample) } else { sample })),
            long_keys,
            key,
        )
    }

    /// Finds such a key by a hash of all its bytes.
    #[cfg_attr(optimised, inline(always))]
    pub fn find_long<const FOLD: bool>(
        &self,
        hash: Hash,
        index: &impl Index,
        long_keys: &[u8],
        key: &[u8],
    ) -> Found {
        let hash = hash.today();
        self.confirm_long::<FOLD>(
            index.index(hash.cheap(mix::long_words::<FOLD>(key, hash.salt()))),
            long_keys,
            key,
        )
    }

    /// Finds a key that has been read as a record of `LEN` bytes.
    #[cfg_attr(optimised, inline(always))]
    pub(crate) fn find_record<const LEN: usize>(
        &self,
        hash: Hash,
        index: &impl Index,
        key: [u64; 2],
    ) -> Found {
        let hashed = if self.case_bits.is_some() { blur(key) } else { key };
        self.confirm::<LEN>(index.index(hash.today().cheap(hashed)), key)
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

    #[cfg_attr(optimised, inline(always))]
    fn confirm_long<const FOLD: bool>(&self, entry: usize, long_keys: &[u8], key: &[u8]) -> Found {
        let stored = || {
            let record = words::chunk::<PAIR_RECORD>(self.words, entry)?;
            let start = usize::try_from(first_word(record)).ok()?;
            // No record of a shorter key has so large a length on top.
            long_keys
                .get(start..)?
                .get(..key.len())
                .filter(|_| last_word(record) == key.len() as u64 | 0xff << 56)
        };
        Found { entry, hit: stored().is_some_and(|stored| same_long::<FOLD>(stored, key)) }
    }
}
