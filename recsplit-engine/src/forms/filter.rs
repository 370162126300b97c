//! `filter`: very many integers with fingerprints of a byte, under pilots that are not cut into parts.
//!
//! Such a search outgrows the processor's cache and is slower, but each lookup is spared a sixth of its time.

use crate::Buffer;
use crate::displace::{Load, Pilots};
use crate::format::fingerprint;
use crate::format::mix::salt;
use crate::keys::{Strings, all_rows};
use crate::signatures::{kernel::Reading, sign};
use recsplit_core::__writer::Hash;

/// Each takes up to a second, so after these the keys are left to parts, which hardly ever fail.
const ATTEMPTS: u64 = 6;

#[derive(Debug)]
pub struct Filter {
    /// That of `Hash::Quick`.
    pub salt: u64,
    pub pilots: Buffer<u8>,
    /// The lowest byte of each key's hash.
    pub fingerprints: Vec<u8>,
}

impl Filter {
    pub(crate) fn build(keys: &Strings, load: Load) -> Option<(Self, Vec<u32>)> {
        (0..ATTEMPTS).map(salt).find_map(|salt| {
            let (hashes, mut rows) = (sign(keys, Reading::Word, Hash::Quick(salt)), all_rows(keys));
            let Pilots { pilots, .. } =
                Pilots::with_buckets(&hashes, 1, &mut rows, load.buckets(keys.len()))?;
            let fingerprint = |&row: &u32| fingerprint::lowest(hashes[row as usize], u8::BITS) as u8;
            Some((Self { salt, pilots, fingerprints: rows.iter().map(fingerprint).collect() }, rows.into()))
        })
    }

    pub fn size(&self) -> usize {
        self.pilots.len() + self.fingerprints.len()
    }
}
