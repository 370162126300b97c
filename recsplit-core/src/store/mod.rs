//! How keys and values are stored, and how a candidate entry is confirmed.
#![allow(missing_docs)]

mod arrays;
mod column;
mod keys;
mod pool;

pub use arrays::{Aligned, chars, ints};
pub use column::{Column, Wider};
pub use keys::Keys;
pub use pool::Pool;

use crate::hash::Hash;

/// The entry number that no table has.
pub const MISS: usize = usize::MAX;

/// A perfect hash function: from a key's hash to the only entry that the key can be.
pub trait Index {
    fn index(&self, hash: u64) -> usize;
}

/// A function whose slots are renumbered into source order.
#[derive(Debug)]
pub struct Ordered<I> {
    pub index: I,
    pub entries: Column,
}

impl<I: Index> Index for Ordered<I> {
    #[inline(always)]
    fn index(&self, hash: u64) -> usize {
        self.entries.get(self.index.index(hash)) as usize
    }
}

/// Finds a key by comparing it with the pool.
#[inline(always)]
pub fn find_pooled<const FOLD: bool>(hash: Hash, index: &impl Index, pool: &Pool, key: &[u8]) -> usize {
    pool.confirm::<FOLD>(index.index(hash.bytes::<FOLD>(key)), key)
}

/// Accepts `entry` if the top bits of `hash`, a second hash of the key, are its fingerprint.
#[inline(always)]
pub fn find_fingerprint(entry: usize, fingerprints: &Column, hash: u64) -> usize {
    let fingerprint = Column::fingerprint(hash, fingerprints.width);
    if fingerprints.get(entry) == fingerprint { entry } else { MISS }
}
