//! `fingerprints`: a table that stores no keys.
//!
//! An index needs no keys to find a member's entry. They are stored only to refuse foreign keys, and they are most of a
//! table's size. If a rare mistake is harmless, a few bits of each key's hash can stand for it: a foreign key has the
//! same `width` bits as the entry that it lands on once in `2^width` times.
//!
//! ```text
//! key ──► hash ──► index ──► fingerprints[entry] == some other bits of a hash
//! ```
//!
//! Those bits must say nothing of the entry, or a foreign key that lands there would be likelier to match. So they come
//! from a second hash, or from bits of the first that the index hardly uses. It costs the index and `width` bits a key.

use crate::index::Index;
use crate::store::{Column, Found};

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
