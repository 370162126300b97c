//! Very many integers with fingerprints of a byte.

use super::{Column, Found};
use crate::displace::Parts;
use crate::format::part::fields;
use crate::hash::Hash;
use crate::index::Index;

/// `find_by_one_hash` as data. Each instruction that waits for a cache miss keeps another lookup from starting.
#[derive(Debug)]
pub struct Filter {
    salt: u64,
    index: Parts<'static>,
    fingerprints: &'static [u8],
}

impl Filter {
    /// `salt` is that of [`Hash::Quick`].
    ///
    /// # Panics
    ///
    /// At compile time, if the index can give an entry that has no fingerprint.
    pub const fn new(salt: u64, index: Parts<'static>, fingerprints: &'static [u8]) -> Self {
        let mut records = index.records.all();
        while let [record, rest @ ..] = records {
            let [first, count, _] = fields(record);
            assert!(
                (first as u64 + count as u64) < fingerprints.len() as u64,
                "a generated table lacks fingerprints"
            );
            records = rest;
        }
        Self { salt, index, fingerprints }
    }

    #[inline(always)]
    #[allow(unsafe_code)]
    pub(crate) fn find(&self, word: u128) -> Found {
        let hash = Hash::Quick(self.salt).word(word);
        let entry = self.index.index(hash);
        // SAFETY: an entry is at most a record's first plus its count, which `new` saw to be in range.
        let fingerprint = unsafe { *self.fingerprints.get_unchecked(entry) };
        Found { entry, hit: u32::from(fingerprint) == Column::low_fingerprint(hash, u8::BITS) }
    }
}
