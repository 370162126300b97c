//! `filter`: very many integers with fingerprints of a byte, as an approximate set of identifiers has.
//!
//! It stores what `fingerprints` would. But at this size both loads of a lookup miss the cache, and the processor hides
//! that only by running later lookups meanwhile. It can look ahead a fixed number of instructions, so the shorter a
//! lookup is, the more of them wait at once. This form has no call, no parts and no packed column.
//!
//! ```text
//! hash ──► pilots[bucket] ──► fingerprints[slot] == the hash's low byte
//! ```
//!
//! It takes 11 bits a key.

use crate::bits::Filled;
use crate::displace::steered;
use crate::format::fingerprint;
use crate::hash::Hash;
use crate::store::Found;

#[derive(Clone, Copy, Debug)]
pub struct Filter {
    /// That of [`Hash::Quick`].
    pub salt: u64,
    pub pilots: Filled<'static, u8>,
    /// One for each key.
    pub fingerprints: Filled<'static, u8>,
}

impl Filter {
    #[inline(always)]
    pub(crate) fn find(&self, word: u128) -> Found {
        let hash = Hash::Quick(self.salt).word(word);
        let (&fingerprint, entry, _) = self.fingerprints.scaled(steered(hash, self.pilots));
        Found { entry, hit: u32::from(fingerprint) == fingerprint::lowest(hash, u8::BITS) }
    }
}
