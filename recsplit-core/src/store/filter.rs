//! Very many integers with fingerprints of a byte.

use super::{Column, Found};
use crate::bits::Filled;
use crate::displace::steered;
use crate::hash::Hash;

/// `find_by_one_hash` as data. Each instruction that waits for a cache miss keeps another lookup from starting.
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
        Found { entry, hit: u32::from(fingerprint) == Column::low_fingerprint(hash, u8::BITS) }
    }
}
