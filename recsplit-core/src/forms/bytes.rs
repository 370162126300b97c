//! `bytes`: what a small table becomes where pointers have under 64 bits.
//!
//! There a wide product is a call, and a word is put together from its bytes. But a few keys differ in only a few places.
//! The builder picks those, and a small multiplier for each, so that the sums tell the keys apart.
//!
//! ```text
//! key[0] * 91 + key[len - 1] * 7 + len * 163  =  high byte . low byte
//!                                                    │          │
//!                                                    ^ pilots[bucket] ──► slot ──► compare byte by byte
//! ```
//!
//! Generated code has the sum. An index is the same on every target, so where the table's other form cannot take the order of
//! these slots, an array names the entry in each. An integer is taken as its bytes, and is compared as in `key_array`.

use crate::bits::Filled;
use crate::format::bytes::{bucket_and_fraction, slot};
use crate::store::{Found, Pool};

#[derive(Debug)]
pub struct Bytes {
    /// A power of two of them.
    pilots: Filled<'static, u8>,
    slots: u16,
    /// Empty if each slot has the entry of its number.
    entries: &'static [u8],
}

impl Bytes {
    pub const fn new(pilots: &'static [u8], slots: u16, entries: &'static [u8]) -> Self {
        Self { pilots: Filled::new(pilots), slots, entries }
    }

    /// The only entry that a key with this sum can be, with nothing compared yet.
    #[inline(always)]
    pub fn candidate(&self, sum: u32) -> Found {
        let [bucket, fraction] = bucket_and_fraction(sum);
        let slot = slot(fraction, *self.pilots.masked(bucket as u64), self.slots);
        Found { entry: if slot < self.entries.len() { self.entries[slot] as usize } else { slot }, hit: true }
    }

    /// The offsets of `keys` have 8 or 16 bits.
    #[inline(always)]
    pub fn find<const FOLD: bool>(&self, sum: u32, keys: &Pool<'_>, key: &[u8]) -> Found {
        let entry = self.candidate(sum).entry;
        Found { entry, hit: keys.get_by_whole_bytes(entry).is_some_and(|stored| same::<FOLD>(stored, key)) }
    }
}

#[inline(always)]
fn same<const FOLD: bool>(stored: &[u8], key: &[u8]) -> bool {
    let (mut stored, mut key) = (stored, key);
    if stored.len() != key.len() {
        return false;
    }
    // From the end, which needs one counter and no other test.
    while let ([more_stored @ .., a], [more @ .., b]) = (stored, key) {
        if a != b && !(FOLD && a.eq_ignore_ascii_case(b)) {
            return false;
        }
        (stored, key) = (more_stored, more);
    }
    true
}
