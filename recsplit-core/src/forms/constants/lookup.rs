//! Finds a key among constants.

use crate::bits::Filled;
use crate::displace::steered;
use crate::format::ends::{self, pair_of, with_branches};
use crate::format::mix::{long_words, product};
use crate::format::words::{PAIR_LEN, Raw, fold, halves, long_mark};
use crate::forms::dense::Dense;
use crate::store::compare::{same, same_in_constant, same_long};
use crate::store::const_key::{ConstKey, raw};
use crate::store::Found;

#[derive(Debug)]
pub struct Constants<K: 'static> {
    pub(super) salt: u64,
    pub(super) pilots: Filled<'static, u8>,
    /// For each slot. A free one has any entry.
    pub(super) entries: Filled<'static, [u8; 2]>,
    pub(super) records: &'static [[u64; 2]],
    pub(crate) keys: &'static [K],
    /// If there is one, it is the whole table.
    pub(crate) dense: Option<Dense>,
    pub(super) ignores_case: bool,
    pub(super) find: Find<K>,
}

pub(super) type Find<K> = fn(&Constants<K>, &[u8]) -> Found;

/// The two words of a key, read as the compiler can. Those of a string of over 15 bytes are only a hash of it.
pub(super) const fn read(key: Raw<'_>, ignores_case: bool, salt: u64) -> [u64; 2] {
    let key = match key {
        Raw::Word(word) => return halves(word),
        Raw::Bytes(key) => key,
    };
    match (key.len(), ignores_case) {
        (len @ ..=PAIR_LEN, false) => pair_of(with_branches(key, 8), len),
        (len @ ..=PAIR_LEN, true) => folded::<true>(pair_of(with_branches(key, 8), len)),
        (_, false) => long::<false>(key, salt),
        (_, true) => long::<true>(key, salt),
    }
}

#[inline(always)]
const fn folded<const FOLD: bool>([low, high]: [u64; 2]) -> [u64; 2] {
    [fold::<FOLD>(low), fold::<FOLD>(high)]
}

/// No short key has these words.
#[inline(always)]
const fn long<const FOLD: bool>(key: &[u8], salt: u64) -> [u64; 2] {
    let [low, high] = long_words::<FOLD>(key, salt);
    [low, high | long_mark(0)]
}

pub(super) const fn are_equal<K: ConstKey>(stored: &K, key: Raw<'_>, ignores_case: bool) -> bool {
    match (raw(stored), key) {
        (Raw::Word(stored), Raw::Word(key)) => stored == key,
        (Raw::Bytes(stored), Raw::Bytes(key)) => same_in_constant(stored, key, ignores_case),
        _ => false,
    }
}

impl<K> Constants<K> {
    /// The only entry that a key with these words can be.
    #[cfg_attr(optimised, inline(always))]
    pub(crate) const fn entry(&self, words: [u64; 2]) -> usize {
        u16::from_le_bytes(*self.entries.scaled(steered(product(words, self.salt), self.pilots)).0) as usize
    }

    #[inline(always)]
    pub(crate) fn find_string(&self, key: &[u8]) -> Found {
        (self.find)(self, key)
    }
}

impl<K: ConstKey> Constants<K> {
    pub(crate) const fn entry_const(&self, key: Raw<'_>) -> Option<usize> {
        let entry = self.entry(read(key, self.ignores_case, self.salt));
        if are_equal(&self.keys[entry], key, self.ignores_case) { Some(entry) } else { None }
    }

    /// The quickest lookup for strings of at least `shortest` bytes. A program links only that one.
    pub(super) const fn finder(shortest: usize, ignores_case: bool) -> Find<K> {
        match (ends::width(shortest), ignores_case) {
            _ if !K::IS_STRING => |_, _| Found::MISS,
            (_, false) if !cfg!(target_pointer_width = "64") => Self::find_without_records::<false>,
            (_, true) if !cfg!(target_pointer_width = "64") => Self::find_without_records::<true>,
            (0 | 1, false) => Self::find_by_record::<0, false>,
            (0 | 1, true) => Self::find_by_record::<0, true>,
            (_, false) => Self::find_by_record::<2, false>,
            (_, true) => Self::find_by_record::<2, true>,
        }
    }

    fn find_by_record<const LEAST: usize, const FOLD: bool>(&self, key: &[u8]) -> Found {
        if key.len() > PAIR_LEN {
            return self.find_long::<FOLD>(key);
        }
        let words = folded::<FOLD>(ends::pair::<LEAST>(key));
        let entry = self.entry(words);
        let Some(&[low, high]) = self.records.get(entry) else { return Found::MISS };
        Found { entry, hit: (low ^ words[0]) | (high ^ words[1]) == 0 }
    }

    #[inline(never)]
    fn find_long<const FOLD: bool>(&self, key: &[u8]) -> Found {
        let entry = self.entry(long::<FOLD>(key, self.salt));
        Found { entry, hit: same_long::<FOLD>(self.bytes(entry), key) }
    }

    fn find_without_records<const FOLD: bool>(&self, key: &[u8]) -> Found {
        let entry = self.entry(read(Raw::Bytes(key), FOLD, self.salt));
        Found { entry, hit: same::<FOLD>(self.bytes(entry), key) }
    }

    #[inline(always)]
    fn bytes(&self, entry: usize) -> &[u8] {
        if let Some(Raw::Bytes(bytes)) = self.keys.get(entry).map(raw) { bytes } else { &[] }
    }
}
