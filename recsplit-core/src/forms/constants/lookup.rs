//! Finds a key among constants.
//!
//! Each user's crate compiles this code, and there every `map` or `get` adds functions to a dev build. So it has none.

use super::pilots::steer;
use super::reading::{Reading, hash, record};
use crate::bits::Filled;
use crate::format::ends;
use crate::format::words::{PAIR_LEN, Raw, fold, halves};
use crate::forms::{dense::Dense, key_array};
use crate::store::Found;
use crate::store::compare::{same, same_long};
use crate::store::const_key::{ConstKey, are_equal, raw};

#[derive(Debug)]
pub struct Constants<K: 'static> {
    pub(crate) keys: &'static [K],
    /// If there is one, it is the whole index. A table of no keys has one.
    pub(crate) dense: Option<Dense>,
    pub(super) reading: Reading,
    pub(super) may_be_direct: bool,
    pub(super) pilots: Filled<'static, u8>,
    /// For each slot. A free one has any entry.
    pub(super) entries: Filled<'static, [u8; 2]>,
    pub(super) records: &'static [[u64; 2]],
    pub(super) find: Find<K>,
}

pub(super) type Find<K> = fn(&Constants<K>, &[u8]) -> Found;

impl<K> Constants<K> {
    /// The only entry that a key with these words can be.
    #[cfg_attr(optimised, inline(always))]
    const fn entry(&self, words: [u64; 2]) -> usize {
        let hash = hash(words, self.reading.salt);
        u16::from_le_bytes(*self.entries.masked(steer!(hash, *self.pilots.masked(hash)))) as usize
    }

    /// Finds a key that is no string. Inlined, it would keep the lookups of other forms from being inlined.
    #[inline(never)]
    pub(crate) fn find_scalar(&self, key: K) -> Found
    where
        K: ConstKey + PartialEq,
    {
        let Raw::Word(word) = raw(&key) else { return Found::MISS };
        let entry = self.entry(halves(word));
        key_array::confirm(self.keys, Found { entry, hit: true }, |stored| *stored == key)
    }

    #[inline(always)]
    pub(crate) fn find_string(&self, key: &[u8]) -> Found {
        (self.find)(self, key)
    }
}

impl<K: ConstKey> Constants<K> {
    pub(crate) const fn entry_const(&self, key: Raw<'_>) -> Option<usize> {
        let entry = self.entry(match key {
            Raw::Word(word) => halves(word),
            Raw::Bytes(bytes) => record(bytes, self.reading),
        });
        if are_equal(&self.keys[entry], key, self.reading.ignores_case) { Some(entry) } else { None }
    }

    /// The quickest lookup for these strings. A program links only that one.
    pub(super) const fn finder(reading: Reading, has_tiny_keys: bool) -> Find<K> {
        match (reading.ignores_case, reading.is_short, has_tiny_keys) {
            _ if !K::IS_STRING => |_, _| Found::MISS,
            (false, ..) if !cfg!(target_pointer_width = "64") => Self::find_without_records::<false>,
            (true, ..) if !cfg!(target_pointer_width = "64") => Self::find_without_records::<true>,
            (false, false, false) => Self::find_by_record::<false, false, 2>,
            (false, false, true) => Self::find_by_record::<false, false, 0>,
            (false, true, false) => Self::find_by_record::<false, true, 2>,
            (false, true, true) => Self::find_by_record::<false, true, 0>,
            (true, false, _) => Self::find_by_record::<true, false, 0>,
            (true, true, _) => Self::find_by_record::<true, true, 0>,
        }
    }

    fn find_by_record<const FOLD: bool, const SHORT: bool, const LEAST: usize>(&self, key: &[u8]) -> Found {
        let words = match SHORT {
            true => {
                let [word, len] = ends::short_record::<LEAST>(key);
                [fold::<FOLD>(word), len]
            }
            false if key.len() > PAIR_LEN => return self.find_long::<FOLD>(key),
            false => {
                let [low, high] = ends::record::<LEAST>(key);
                [fold::<FOLD>(low), fold::<FOLD>(high)]
            }
        };
        let entry = self.entry(words);
        if entry >= self.records.len() {
            return Found::MISS;
        }
        let [low, high] = self.records[entry];
        Found { entry, hit: (low ^ words[0]) | (high ^ words[1]) == 0 }
    }

    #[inline(never)]
    fn find_long<const FOLD: bool>(&self, key: &[u8]) -> Found {
        let entry = self.entry(record(key, Reading { ignores_case: FOLD, is_short: false, ..self.reading }));
        Found { entry, hit: same_long::<FOLD>(self.bytes(entry), key) }
    }

    fn find_without_records<const FOLD: bool>(&self, key: &[u8]) -> Found {
        let entry = self.entry(record(key, Reading { ignores_case: FOLD, ..self.reading }));
        Found { entry, hit: same::<FOLD>(self.bytes(entry), key) }
    }

    #[inline(always)]
    fn bytes(&self, entry: usize) -> &[u8] {
        if entry >= self.keys.len() {
            return &[];
        }
        if let Raw::Bytes(bytes) = raw(&self.keys[entry]) { bytes } else { &[] }
    }
}
