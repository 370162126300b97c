//! `swept`: very many integers with fingerprints of a byte, as an approximate set of identifiers has.
//!
//! It stores what `fingerprints` would. But at this size both loads of a lookup miss the cache, and the processor hides
//! that only by running later lookups meanwhile. It can look ahead a fixed number of instructions, so the shorter a
//! lookup is, the more of them wait at once. This form has no call and no packed column.
//!
//! ```text
//! hash ──► seeds[bucket] ──► fingerprints[slot] == the hash's low byte
//! ```
//!
//! It takes about 10 bits a key.

use crate::format::{fingerprint, mix, words};
use crate::store::Found;
use crate::sweep::Sweep;

#[derive(Clone, Copy, Debug)]
pub struct Swept {
    salts: [u64; 2],
    index: Sweep<'static>,
    pub(crate) fingerprints: &'static [u8],
}

impl Swept {
    /// The salt is that of `Hash::Quick`, and there is a fingerprint for each key.
    pub const fn new(salt: u64, index: Sweep<'static>, fingerprints: &'static [u8]) -> Self {
        Self { salts: mix::salts(salt), index, fingerprints }
    }

    #[inline(always)]
    pub(crate) fn find(&self, word: u128) -> Found {
        let hash = mix::quick_with(words::halves(word), self.salts);
        let found = |entry: usize| {
            let stored = u32::from(*self.fingerprints.get(entry)?);
            Some(Found { entry, hit: stored == fingerprint::lowest(hash, u8::BITS) })
        };
        match self.index.slot(hash).and_then(found) {
            Some(found) => found,
            None => found(self.index.moved(hash)).unwrap_or(Found::MISS),
        }
    }
}
