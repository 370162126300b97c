//! How keys and values are stored, and how a candidate entry is confirmed.
#![allow(missing_docs)]

mod arrays;
mod column;
mod keys;
mod pool;

pub use arrays::{Aligned, chars, ints};
pub use column::{Column, Wider};
pub use keys::Keys;
pub use pool::{Pool, same_long};

use crate::hash::Hash;
use core::hint::select_unpredictable;

/// The only entry that a key can be, and whether it is.
///
/// With the two apart, the load of a value does not wait for the comparison of the key.
#[derive(Clone, Copy, Debug)]
pub struct Found {
    pub entry: usize,
    pub hit: bool,
}

impl Found {
    pub const MISS: Self = Self { entry: 0, hit: false };

    /// The entry, or for a miss a number that no table has.
    #[inline(always)]
    pub fn number(self) -> usize {
        select_unpredictable(self.hit, self.entry, usize::MAX)
    }

    #[inline(always)]
    #[allow(unsafe_code)]
    pub(crate) fn pick<T>(self, items: &[T]) -> Option<&T> {
        // LLVM merges `items.get` with the choice and then branches on both, which triples the time
        // of a lookup when half the keys miss.
        let take = self.hit & (self.entry < items.len());
        let item = select_unpredictable(take, items.as_ptr().wrapping_add(self.entry), core::ptr::null());
        // SAFETY: `item` is null, or else points to an element of `items`.
        unsafe { item.as_ref() }
    }
}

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
pub fn find_pooled<const FOLD: bool>(hash: Hash, index: &impl Index, pool: &Pool, key: &[u8]) -> Found {
    pool.confirm::<FOLD>(index.index(hash.bytes::<FOLD>(key)), key)
}

/// Accepts `entry` if the top bits of `hash`, a second hash of the key, are its fingerprint.
#[inline(always)]
pub fn find_fingerprint(entry: usize, fingerprints: &Column, hash: u64) -> Found {
    Found { entry, hit: fingerprints.get(entry) == Column::fingerprint(hash, fingerprints.width) }
}
