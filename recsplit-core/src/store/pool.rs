//! Byte strings stored end to end.

use super::{Column, Found};
use crate::format::words::{self, PAIR_LEN, first_word, fold, last_word};
use crate::hash::Hash;
use crate::index::Index;

/// String `i` lies between offsets `i` and `i + 1`.
#[derive(Debug)]
pub struct Pool {
    pub bytes: &'static [u8],
    pub offsets: Column,
}

impl Pool {
    pub(crate) const EMPTY: Self = Self { bytes: &[], offsets: Column { bytes: &[], width: 0 } };

    #[inline(always)]
    pub fn bytes(&self, entry: usize) -> &'static [u8] {
        let start = self.offsets.get(entry) as usize;
        let end = self.offsets.get(entry.wrapping_add(1)) as usize;
        self.bytes.get(start..end).unwrap_or(&[])
    }

    #[inline]
    pub fn text(&self, entry: usize) -> &'static str {
        core::str::from_utf8(self.bytes(entry)).unwrap_or("")
    }

    /// Whether `entry` holds `key`.
    #[cfg_attr(target_pointer_width = "64", inline(always))]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub(crate) fn confirm<const FOLD: bool>(&self, entry: usize, key: &[u8]) -> Found {
        let stored = self.bytes(entry);
        let hit = if !cfg!(target_pointer_width = "64") {
            let same = |(a, b): (&u8, &u8)| if FOLD { a.eq_ignore_ascii_case(b) } else { a == b };
            stored.len() == key.len() && stored.iter().zip(key).all(same)
        } else if key.len() > PAIR_LEN {
            same_long::<FOLD>(stored, key)
        } else {
            let ([a, b], [c, d]) = (words::pair::<FOLD>(stored), words::pair::<FOLD>(key));
            (a ^ c) | (b ^ d) | (stored.len() ^ key.len()) as u64 == 0
        };
        Found { entry, hit }
    }
}

/// Compares strings of at least 16 bytes.
#[cfg_attr(target_pointer_width = "64", inline(always))]
#[cfg_attr(not(target_pointer_width = "64"), inline(never))]
pub fn same_long<const FOLD: bool>(a: &[u8], b: &[u8]) -> bool {
    let differ = |a: &[u8; 16], b: &[u8; 16]| {
        (fold::<FOLD>(first_word(a)) ^ fold::<FOLD>(first_word(b)))
            | (fold::<FOLD>(last_word(a)) ^ fold::<FOLD>(last_word(b)))
    };
    let (Some(a_end), Some(b_end), true) = (a.last_chunk(), b.last_chunk(), a.len() == b.len()) else {
        return false;
    };
    differ(a_end, b_end) == 0 && blocks(a).zip(blocks(b)).all(|(a, b)| differ(a, b) == 0)
}

#[inline(always)]
#[allow(clippy::incompatible_msrv)]
fn blocks(bytes: &[u8]) -> impl Iterator<Item = &[u8; 16]> {
    #[cfg(has_as_chunks)]
    return bytes.as_chunks().0.iter();
    #[cfg(not(has_as_chunks))]
    (0..).map_while(|number| words::chunk(bytes, number))
}

/// Finds a key by comparing it with the pool.
#[inline(always)]
pub fn find_pooled<const FOLD: bool>(hash: Hash, index: &impl Index, pool: &Pool, key: &[u8]) -> Found {
    pool.confirm::<FOLD>(index.index(hash.bytes::<FOLD>(key)), key)
}
