//! `key_array`: the general form for keys that are no strings, which works with any index, any hash and any order.
//!
//! A key stands for an integer: its value, or for a tuple or a `Phf` a digest. The table's own function hashes that and
//! takes an entry from the index. It cannot compare the key, as it does not know the key's type. So the keys lie in an
//! array of that type, and the caller, which does know it, compares them here.
//!
//! ```text
//! key ──► integer ──► hash ──► index ──► keys[entry] == key
//! ```
//!
//! It costs the index, the keys at their full size, and a call.

use crate::format::hint::cold_path;
use crate::index::Index;
use crate::store::Found;

/// The entry of a hash, with nothing compared yet.
#[inline(always)]
pub fn candidate(index: &impl Index, hash: u64) -> Found {
    Found { entry: index.index(hash), hit: true }
}

#[inline(always)]
pub fn confirm<K>(keys: &[K], found: Found, matches: impl FnOnce(&K) -> bool) -> Found {
    let Some(stored) = keys.get(found.entry) else {
        cold_path();
        return Found::MISS;
    };
    Found { hit: matches(stored), ..found }
}
