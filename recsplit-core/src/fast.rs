//! The `fast` layout: RecSplit with no splits, and keys compared as words.
//!
//! On 64-bit targets each table gets its own copy of this code, with its constants folded in.
#![allow(missing_docs)]

use crate::format::mix;
use crate::format::words::{self, PAIR_LEN, PAIR_RECORD, SHORT_RECORD, first_word, last_word};
use crate::hash::Hash;
use crate::store::{Index, MISS, Pool};
use core::hint::select_unpredictable;

/// One leaf with an enlarged codomain, whose slots name the entries.
#[derive(Debug)]
pub struct Wide {
    pub multiplier: u64,
    pub shift: u32,
    pub slots: &'static [u8],
}

impl Index for Wide {
    #[cfg_attr(target_pointer_width = "64", inline(always))]
    fn index(&self, hash: u64) -> usize {
        let slot = mix::wide_slot(hash, self.multiplier, self.shift);
        self.slots.get(slot).map_or(MISS, |&entry| entry as usize)
    }
}

/// Small buckets, each one leaf whose codomain is the whole table and whose seed is a multiplier.
#[derive(Debug)]
pub struct Buckets {
    pub shift: u32,
    pub multipliers: &'static [u8],
    pub len: u32,
}

impl Index for Buckets {
    #[cfg_attr(target_pointer_width = "64", inline(always))]
    fn index(&self, hash: u64) -> usize {
        let bucket = hash.wrapping_shr(self.shift) as usize;
        self.multipliers.as_chunks().0.get(bucket).map_or(MISS, |&multiplier| {
            mix::bucket_slot(hash, u32::from_le_bytes(multiplier), self.len) as usize
        })
    }
}

/// Finds a key in a table whose keys have at most 8 bytes.
#[inline(always)]
pub fn find_short<const FOLD: bool>(hash: Hash, index: &impl Index, records: &[u8], key: &[u8]) -> usize {
    let [word, len] = words::short::<FOLD>(key);
    let entry = index.index(hash.pair([word, len]));
    let Some(record) = records.as_chunks::<SHORT_RECORD>().0.get(entry) else {
        return MISS;
    };
    let difference = (first_word(record) ^ word) | (record[SHORT_RECORD - 1] as u64 ^ len);
    select_unpredictable(difference == 0, entry, MISS)
}

/// Finds a key in any table. Keys too long for a record are in `long`, if there are any.
#[inline(always)]
pub fn find_pair<const FOLD: bool>(
    hash: Hash,
    index: &impl Index,
    records: &[u8],
    long: Option<&Pool>,
    key: &[u8],
) -> usize {
    if key.len() > PAIR_LEN {
        let Some(pool) = long else { return MISS };
        let entry = index.index(hash.pair(mix::long_words::<FOLD>(key, hash.salt())));
        return pool.confirm_long::<FOLD>(entry, key);
    }
    let [low, high] = words::pair::<FOLD>(key);
    let entry = index.index(hash.pair([low, high]));
    let Some(record) = records.as_chunks::<PAIR_RECORD>().0.get(entry) else {
        return MISS;
    };
    let difference = (first_word(record) ^ low) | (last_word(record) ^ high);
    select_unpredictable(difference == 0, entry, MISS)
}
