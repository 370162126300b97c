//! `trie`: ranges of small keys, such as characters.
//!
//! The quickest table would be an array with a code for each key, but for Unicode that takes a megabyte. Most of it
//! repeats, though. So the array is cut into *leaves* of 16 bytes, and equal leaves are stored once. The list of where
//! each leaf lies repeats too, and is cut likewise, into middle nodes of 32 places.
//!
//! ```text
//! key      | the rest |  5 bits  |  4 bits |
//!               │          │          │
//!             top[ ] ──► middle[ + ] ──► leaves[ + ] ──► code
//! ```
//!
//! A lookup is three loads, and no search. Nodes are found by their offset, so one may start inside the one before. A set
//! has a bit for each key, and eight keys to a byte. The general category of Unicode takes 21 KB, and a set about 5.
//!
//! A trie does not store where its runs end. To give a whole run it walks outward from the key, and leaps over nodes
//! that repeat.

use crate::format::ranges::{LEAF_BITS, MIDDLE_BITS, SET_BITS};

/// Offsets have 16 bits.
#[derive(Clone, Copy, Debug)]
pub struct Trie {
    pub top: &'static [u8],
    pub middle: &'static [u8],
    pub leaves: &'static [u8],
    /// The codes of negative keys, and of those beyond `top`.
    pub below: u8,
    pub above: u8,
}

/// The byte that has a key's code. In a set it has those of eight.
#[inline(always)]
pub const fn byte_of<const SET: bool>(key: u32) -> u32 {
    if SET { key >> SET_BITS } else { key }
}

#[inline(always)]
pub const fn code_in<const SET: bool>(byte: u8, key: u32) -> u32 {
    if SET { byte as u32 >> (key % u8::BITS) & 1 } else { byte as u32 }
}

#[inline(always)]
const fn offset(offsets: &[u8], number: u32) -> Option<u32> {
    if 2 * number as u64 + 2 > offsets.len() as u64 {
        return None;
    }
    let Some((_, rest)) = offsets.split_at_checked(2 * number as usize) else { return None };
    if let Some(&bytes) = rest.first_chunk() { Some(u16::from_le_bytes(bytes) as u32) } else { None }
}

impl Trie {
    #[inline(always)]
    const fn middle_of(&self, byte: u32) -> Option<u32> {
        offset(self.top, byte >> (LEAF_BITS + MIDDLE_BITS))
    }

    #[inline(always)]
    const fn leaf_of(&self, byte: u32) -> Option<u32> {
        let Some(middle) = self.middle_of(byte) else { return None };
        offset(self.middle, middle + (byte >> LEAF_BITS) % (1 << MIDDLE_BITS))
    }

    #[inline(always)]
    pub const fn code<const SET: bool>(&self, key: u32) -> u32 {
        let byte = byte_of::<SET>(key);
        let Some(leaf) = self.leaf_of(byte) else { return self.above as u32 };
        let at = leaf + byte % (1 << LEAF_BITS);
        if (at as u64) < self.leaves.len() as u64 {
            code_in::<SET>(self.leaves[at as usize], key)
        } else {
            self.above as u32
        }
    }

    /// The last key of the run of `key` in the direction of `step`, which is 1 or -1. `None` if the run has no end there.
    pub const fn end<const SET: bool>(&self, key: i64, step: i64) -> Option<i64> {
        let leaf_keys: i64 = 1 << (LEAF_BITS + if SET { SET_BITS } else { 0 });
        let middle_keys = leaf_keys << MIDDLE_BITS;
        let beyond = (self.top.len() / 2) as u16 as i64 * middle_keys;
        let start = if key > beyond {
            beyond
        } else if key < 0 {
            -1
        } else {
            key
        };
        let (code, mut at) = (self.signed_code::<SET>(start), start);
        while at != if step > 0 { beyond } else { -1 } {
            let (next, passed) = (at + step, (at - start).abs() + 1);
            let (from, to) = (byte_of::<SET>(at as u32), byte_of::<SET>(next as u32));
            // A node that has been passed whole has only this code. So has the next, if it is the same node.
            let border = if step > 0 { next } else { at };
            let enters_middle = border % middle_keys == 0 && passed >= middle_keys;
            let enters_leaf = border % leaf_keys == 0 && passed >= leaf_keys;
            at += step
                * match () {
                    () if enters_middle && are_same(self.middle_of(from), self.middle_of(to)) => middle_keys,
                    () if enters_leaf && are_same(self.leaf_of(from), self.leaf_of(to)) => leaf_keys,
                    () if self.signed_code::<SET>(next) == code => 1,
                    () => return Some(at),
                };
            if at < -1 || at > beyond {
                break;
            }
        }
        None
    }

    const fn signed_code<const SET: bool>(&self, key: i64) -> u32 {
        if key < 0 { self.below as u32 } else { self.code::<SET>(key as u32) }
    }
}

const fn are_same(a: Option<u32>, b: Option<u32>) -> bool {
    matches!((a, b), (Some(a), Some(b)) if a == b)
}
