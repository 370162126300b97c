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

use crate::format::fingerprint;
use crate::index::Index;
use crate::store::{Column, Found};

/// Accepts the entry of `hash` if its lowest bits, which hardly matter to the index, are that entry's fingerprint.
#[inline(always)]
pub fn find(index: &impl Index, fingerprints: &Column<'_>, hash: u64) -> Found {
    let entry = index.index(hash);
    Found {
        entry,
        hit: fingerprints.get(entry) == fingerprint::lowest(hash, fingerprints.bytes_and_width().1),
    }
}

/// Accepts the entry that was `found` if the top bits of `hash`, a second hash of the key, are its fingerprint.
#[inline(always)]
pub fn confirm(Found { entry, .. }: Found, fingerprints: &Column<'_>, hash: u64) -> Found {
    Found {
        entry,
        hit: fingerprints.get(entry) == fingerprint::highest(hash, fingerprints.bytes_and_width().1),
    }
}
