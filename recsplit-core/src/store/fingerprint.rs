//! Fingerprints in place of keys.

use super::{Column, Found};
use crate::bits::Filled;
use crate::displace::Parts;
use crate::hash::Hash;
use crate::index::Index;

/// Accepts `entry` if the top bits of `hash`, a second hash of the key, are its fingerprint.
#[inline(always)]
pub fn find_fingerprint(entry: usize, fingerprints: &Column, hash: u64) -> Found {
    Found { entry, hit: fingerprints.get(entry) == Column::fingerprint(hash, fingerprints.width) }
}

/// Accepts the entry of `hash` if its lowest bits, which hardly matter to the index, are that entry's fingerprint.
#[inline(always)]
pub fn find_by_one_hash(index: &impl Index, fingerprints: &Column, hash: u64) -> Found {
    let entry = index.index(hash);
    Found { entry, hit: fingerprints.get(entry) == Column::low_fingerprint(hash, fingerprints.width) }
}

/// [`find_by_one_hash`] as data, for very many integers with fingerprints of a byte.
#[derive(Debug)]
pub struct Filter {
    /// Of [`Hash::Quick`].
    pub salt: u64,
    pub index: Parts<'static>,
    pub fingerprints: Filled<'static, u8>,
}

impl Filter {
    #[inline(always)]
    pub(crate) fn find(&self, word: u128) -> Found {
        let hash = Hash::Quick(self.salt).word(word);
        let entry = self.index.index(hash);
        Found {
            entry,
            hit: u32::from(*self.fingerprints.clamped(entry as u64))
                == Column::low_fingerprint(hash, u8::BITS),
        }
    }
}
