//! Fingerprints in place of keys.

use super::{Column, Found};
use crate::index::Index;

/// Accepts `entry` if the top bits of `hash`, a second hash of the key, are its fingerprint.
#[inline(always)]
pub fn find_fingerprint(entry: usize, fingerprints: &Column, hash: u64) -> Found {
    Found { entry, hit: fingerprints.get(entry) == Column::fingerprint(hash, fingerprints.width) }
}

/// Accepts the entry of `hash` if its lowest bits, which hardly matter to the index, are that entry's fingerprint.
#[inline(always)]
pub fn find_by_one_hash(index: &impl Index, fingerprints: &Column, hash: u64) -> Found {
    let entry = index.index(hash);
    Found { entry, hit: fingerprints.get(entry) == Column::low_fingerprint(hash, fingerprints.width) }
}
