//! Byte strings stored end to end.

use super::{Column, Found, compare::same};
use crate::hash::Hash;
use crate::index::Index;

/// String `i` lies between offsets `i` and `i + 1`.
#[derive(Debug)]
pub struct Pool {
    pub bytes: &'static [u8],
    pub offsets: Column,
}

impl Pool {
    #[inline(always)]
    pub fn bytes(&self, entry: usize) -> &'static [u8] {
        self.bytes.get(self.offsets.range(entry)).unwrap_or(&[])
    }

    #[cfg_attr(target_pointer_width = "64", inline(always))]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    fn confirm<const FOLD: bool>(&self, entry: usize, key: &[u8]) -> Found {
        Found { entry, hit: same::<FOLD>(self.bytes(entry), key) }
    }
}

/// Finds a key by comparing it with the pool.
#[cfg_attr(optimised, inline(always))]
pub fn find_pooled<const FOLD: bool>(hash: Hash, index: &impl Index, pool: &Pool, key: &[u8]) -> Found {
    pool.confirm::<FOLD>(index.index(hash.bytes::<FOLD>(key)), key)
}
