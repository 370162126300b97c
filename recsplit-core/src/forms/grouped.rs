//! `grouped`: the smallest form for strings.
//!
//! Beside RecSplit's 2 bits a key, an offset of 12 to 24 bits for each string is most of a table's overhead. Strings of
//! one length need none if they lie together: string `i` of them starts `i * len` bytes after the first.
//!
//! RecSplit hands out its slots bucket by bucket. So each length gets whole buckets, and a key's signature is moved into
//! the buckets of its length before the lookup. One function then serves all lengths, and keeps each in a row of slots.
//!
//! ```text
//! bounds   0          b1                    b2      by the top half of the signature
//! buckets  │ 0 │ 1 │  2 │ 3 │ 4 │ 5 │ 6     │
//! strings  │ if do in │ for let mod use ... │
//! groups   len 2      len 3
//! ```
//!
//! A length costs some 20 bytes, and a lookup the search for its group. A function for each length, as `by_length` has,
//! would cost a directory each.

use crate::format::group::confine;
use crate::hash::Hash;
use crate::index::Index;
use crate::store::{Found, Groups};

/// Finds a key by an index that keeps each group's signatures between two of `bounds`.
#[cfg_attr(optimised, inline(always))]
pub fn find<const FOLD: bool>(
    hash: Hash,
    index: &impl Index,
    groups: &Groups<'_>,
    bounds: &[u32],
    key: &[u8],
) -> Found {
    let Some((number, group, count)) = groups.group(key.len()) else { return Found::MISS };
    let Some(&[from, to, ..]) = bounds.get(number..) else { return Found::MISS };
    let entry = index.index(confine(hash.bytes::<FOLD>(key), from, to));
    // A foreign key may land in an empty bucket, after its group's last string.
    let place = (entry as u32).wrapping_sub(group.first);
    Found { entry, hit: place < count && groups.holds::<FOLD>(group, place, key) }
}
