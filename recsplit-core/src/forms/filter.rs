//! `filter`: what format 2 has in place of `swept`, with the pilots of Displace. It is no longer written.
//!
//! ```text
//! hash ──► pilots[bucket] ──► fingerprints[slot] == the hash's low byte
//! ```

use crate::bits::Filled;
use crate::displace::steered;
use crate::format::fingerprint;
use crate::hash::Hash;
use crate::store::Found;

/// Released files write it out, so its fields never change.
#[derive(Debug)]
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
