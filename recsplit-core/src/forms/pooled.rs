//! `pooled`: the general form for strings, which works with any index, any hash and any order of the entries.
//!
//! An array of `&str` would take 16 bytes a key on a 64-bit target, and a relocation for each when the program loads.
//! So the strings lie end to end, and a column of offsets, each as narrow as the total length allows, tells where.
//!
//! ```text
//! offsets  0   3      7    9
//! bytes    for else   if          entry 1 is bytes 3..7
//! ```
//!
//! A lookup hashes the key, takes an entry from the index, loads two offsets and compares. Each step waits for the one
//! before, which is what the forms `rows` and `by_length` avoid.

use crate::hash::Hash;
use crate::index::Index;
use crate::store::{Found, Pool, View, compare::same};

#[cfg_attr(optimised, inline(always))]
pub fn find<const FOLD: bool>(
    hash: Hash,
    index: &impl Index,
    pool: &impl View<Pool<'static>>,
    key: &[u8],
) -> Found {
    confirm::<FOLD>(pool, index.index(hash.bytes::<FOLD>(key)), key)
}

#[cfg_attr(target_pointer_width = "64", inline(always))]
#[cfg_attr(not(target_pointer_width = "64"), inline(never))]
fn confirm<const FOLD: bool>(pool: &impl View<Pool<'static>>, entry: usize, key: &[u8]) -> Found {
    Found { entry, hit: same::<FOLD>(pool.view().get(entry), key) }
}
