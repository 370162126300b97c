//! Reads a key as a record, and finds its entry. The lookups differ in what becomes of a key that is too long for one.
//!
//! `LEAST` is the length of the table's shortest key. A shorter one need not be read well.

use super::records::{Records, confirm};
use crate::format::hint::cold_path;
use crate::format::words::{PAIR_LEN, PAIR_RECORD, SHORT_RECORD, blur};
use crate::format::{ends, mix};
use crate::hash::Hash;
use crate::index::Index;
use crate::store::{Found, View};

// Unoptimised, each copy of a reader takes 4 KB, so all tables share the one that reads keys of any length.

#[inline(always)]
fn short_record<const LEAST: usize>(key: &[u8]) -> [u64; 2] {
    if cfg!(optimised) { ends::short_record::<LEAST>(key) } else { shared(key, ends::short_record::<0>) }
}

#[inline(always)]
fn record<const LEAST: usize>(key: &[u8]) -> [u64; 2] {
    if cfg!(optimised) { ends::record::<LEAST>(key) } else { shared(key, ends::record::<0>) }
}

fn shared(key: &[u8], read: fn(&[u8]) -> [u64; 2]) -> [u64; 2] {
    read(key)
}

/// Finds a key that has been read as a record of `LEN` bytes.
#[cfg_attr(optimised, inline(always))]
pub fn find_record<const LEN: usize>(
    hash: Hash,
    index: &impl Index,
    records: &impl View<Records>,
    key: [u64; 2],
) -> Found {
    let hashed = if records.view().case_bits.is_some() { blur(key) } else { key };
    confirm::<LEN>(records, index.index(hash.cheap(hashed)), key)
}

/// For a table whose keys have at most 8 bytes.
#[cfg_attr(optimised, inline(always))]
pub fn find_in_8<const LEAST: usize>(
    hash: Hash,
    index: &impl Index,
    records: &impl View<Records>,
    key: &[u8],
) -> Found {
    find_record::<SHORT_RECORD>(hash, index, records, short_record::<LEAST>(key))
}

/// Finds a key of up to 15 bytes, and leaves longer ones, which may be `RARE`, to `long`.
#[cfg_attr(optimised, inline(always))]
pub fn find_or<const LEAST: usize, const RARE: bool>(
    hash: Hash,
    index: &impl Index,
    records: &impl View<Records>,
    key: &[u8],
    long: impl FnOnce(&[u8]) -> Found,
) -> Found {
    if key.len() > PAIR_LEN {
        if RARE {
            cold_path();
        }
        return long(key);
    }
    find_record::<PAIR_RECORD>(hash, index, records, record::<LEAST>(key))
}

/// For a table whose keys have at most 15 bytes.
#[cfg_attr(optimised, inline(always))]
pub fn find_in_15<const LEAST: usize>(
    hash: Hash,
    index: &impl Index,
    records: &impl View<Records>,
    key: &[u8],
) -> Found {
    find_or::<LEAST, true>(hash, index, records, key, |_| Found::MISS)
}

/// For a table with a few longer keys.
#[cfg_attr(optimised, inline(always))]
pub fn find_in_any<const LEAST: usize>(
    hash: Hash,
    index: &impl Index,
    records: &impl View<Records>,
    key: &[u8],
    long: &impl FindLong,
) -> Found {
    if key.len() > PAIR_LEN {
        cold_path();
        return long.find(key);
    }
    find_record::<PAIR_RECORD>(hash, index, records, record::<LEAST>(key))
}

/// Finds a key that is too long for a record. As a closure it would cost every other key three instructions.
pub trait FindLong {
    fn find(&self, key: &[u8]) -> Found;
}

/// What finds those keys. They are few, so all tables share the code.
#[derive(Debug)]
pub struct LongKeys<I, const FOLD: bool> {
    hash: Hash,
    index: I,
    records: Records,
    bytes: &'static [u8],
}

impl<I: Index, const FOLD: bool> LongKeys<I, FOLD> {
    pub const fn new(hash: Hash, index: I, records: Records, bytes: &'static [u8]) -> Self {
        Self { hash, index, records, bytes }
    }
}

impl<I: Index, const FOLD: bool> FindLong for LongKeys<I, FOLD> {
    #[inline(never)]
    fn find(&self, key: &[u8]) -> Found {
        find_long::<FOLD>(self.hash, &self.index, &self.records, self.bytes, key)
    }
}

/// Finds a key that is too long for a record, by a hash of all its bytes.
#[cfg_attr(optimised, inline(always))]
pub fn find_long<const FOLD: bool>(
    hash: Hash,
    index: &impl Index,
    records: &Records,
    long_keys: &[u8],
    key: &[u8],
) -> Found {
    let entry = index.index(hash.cheap(mix::long_words::<FOLD>(key, hash.salt())));
    records.confirm_long::<FOLD>(entry, long_keys, key)
}

/// Finds a key that is too long for a record, in a table whose keys all differ in their ends or their length.
#[cfg_attr(optimised, inline(always))]
pub fn find_by_ends<const FOLD: bool>(
    hash: Hash,
    index: &impl Index,
    records: &Records,
    long_keys: &[u8],
    key: &[u8],
) -> Found {
    if key.len() <= PAIR_LEN {
        return Found::MISS;
    }
    let sample = record::<16>(key);
    records.confirm_long::<FOLD>(
        index.index(hash.cheap(if FOLD { blur(sample) } else { sample })),
        long_keys,
        key,
    )
}
