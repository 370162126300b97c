//! `swept`: very many integers with fingerprints of a byte, under the index of Sweep.

use crate::Error;
use crate::format::fingerprint;
use crate::format::mix::salt;
use crate::index::{Job, hashes::CHEAP_ATTEMPTS};
use crate::signatures::{kernel::Reading, sign};
use crate::sweep::Sweep;
use recsplit_core::__writer::Hash;

#[derive(Debug)]
pub struct Swept {
    /// That of `Hash::Quick`.
    pub salt: u64,
    pub index: Sweep,
    /// The lowest byte of each key's hash.
    pub fingerprints: Vec<u8>,
}

impl Swept {
    pub(crate) fn build(job: &Job<'_>) -> Result<Option<(Self, Vec<u32>)>, Error> {
        for salt in (0..CHEAP_ATTEMPTS.into()).map(salt) {
            let hashes = sign(job.keys, Reading::Word, Hash::Quick(salt));
            let Some((index, rows)) = Sweep::solve(&hashes, &job.resources)? else { continue };
            let fingerprint = |&row: &u32| fingerprint::lowest(hashes[row as usize], u8::BITS) as u8;
            return Ok(Some((
                Self { salt, index, fingerprints: rows.iter().map(fingerprint).collect() },
                rows,
            )));
        }
        Ok(None)
    }

    pub fn size(&self) -> usize {
        self.index.size() + self.fingerprints.len()
    }
}
