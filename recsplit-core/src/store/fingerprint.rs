//! Fingerprints in place of keys.

use super::{Column, Found};

/// Accepts `entry` if the top bits of `hash`, a second hash of the key, are its fingerprint.
#[inline(always)]
pub fn find_fingerprint(entry: usize, fingerprints: &Column, hash: u64) -> Found {
    Found { entry, hit: fingerprints.get(entry) == Column::fingerprint(hash, fingerprints.width) }
}
