//! The lookups that a file's own function calls.

use super::indexes::Hash;
use super::store::{Column, Pool};
use crate::format::group::{Group, Part};
use crate::forms::{by_length, fingerprints, grouped, pooled, strings::Find};
use crate::index::Index;
use crate::store::{Found, Groups};

#[inline(always)]
pub fn find_fingerprint(entry: usize, column: &Column, hash: u64) -> Found {
    fingerprints::confirm(Found { entry, hit: true }, &column.today(), hash)
}

#[inline(always)]
pub fn find_by_one_hash(index: &impl Index, column: &Column, hash: u64) -> Found {
    fingerprints::find(index, &column.today(), hash)
}

#[inline(always)]
pub fn find_pooled<const FOLD: bool>(hash: Hash, index: &impl Index, pool: &Pool, key: &[u8]) -> Found {
    pooled::find::<FOLD>(hash.today(), index, pool, key)
}

#[derive(Debug)]
pub struct Grouped {
    pub bytes: &'static [u8],
    pub groups: &'static [Group],
}

impl Grouped {
    #[inline(always)]
    pub fn find<const FOLD: bool>(
        &self,
        hash: Hash,
        index: &impl Index,
        bounds: &[u32],
        key: &[u8],
    ) -> Found {
        grouped::find::<FOLD>(hash.today(), index, &Groups::new(self.bytes, self.groups), bounds, key)
    }
}

#[derive(Debug)]
pub struct ByLength(pub(super) by_length::ByLength);

impl ByLength {
    pub const fn new(keys: Grouped, parts: &'static [Part], pilots: &'static [u8]) -> Self {
        Self(by_length::ByLength::new(Groups::new(keys.bytes, keys.groups), parts, pilots))
    }

    #[inline(always)]
    pub fn find<const FOLD: bool, const LEAST: usize>(
        &self,
        hash: Hash,
        key: &[u8],
        tiny: Option<Find>,
        long: Find,
    ) -> Found {
        self.0.find::<FOLD, LEAST>(hash.today(), key, tiny, long)
    }

    #[inline(always)]
    pub fn find_long<const FOLD: bool>(&self, key: &[u8], any: Find) -> Found {
        self.0.find_long::<FOLD>(key, any)
    }

    #[inline(always)]
    pub fn find_any<const FOLD: bool>(&self, hash: Hash, key: &[u8]) -> Found {
        self.0.find_any::<FOLD>(hash.today(), key)
    }
}
