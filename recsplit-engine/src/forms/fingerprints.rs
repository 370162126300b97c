//! `fingerprints`: any index, and a few bits of each key's hash in place of the key.

use crate::Error;
use crate::displace::MOST_KEYS_FOR_ONE_PART;
use crate::format::fingerprint;
use crate::index::{self, Index, Job, Method, hashes};
use crate::signatures::sign;
use crate::store::Column;
use recsplit_core::__writer::Hash;

/// A bucket takes up to 25 of a hash's top bits, for 100,000,000 keys. That leaves 23 between those and these low ones,
/// so two keys of a bucket that meet in a slot are no likelier than others to share a fingerprint.
const MOST_SHARED_BITS: u32 = 16;

#[derive(Debug)]
pub struct Fingerprints {
    pub index: Index,
    /// The hash whose top bits the fingerprints are. Without one, they are the lowest bits of the index's own.
    pub second_hash: Option<Hash>,
    /// `None` if they have no bits.
    pub fingerprints: Option<Column>,
}

impl Fingerprints {
    pub(crate) fn build(job: &Job<'_>, width: u32) -> Result<(Self, Vec<u32>), Error> {
        // Without keys the index is much of a table. For so many, Sweep is nearly as quick as Displace in parts, and a bit a key smaller.
        let (index, rows) = match job.method {
            Method::Displace(_) if job.keys.len() > MOST_KEYS_FOR_ONE_PART => index::swept(job)?,
            Method::Displace(_) | Method::RecSplit(_) => index::search(job, 0)?,
        };
        // RecSplit uses all bits of its hash, and a cheap hash has poor low ones.
        let has_bits_to_spare =
            matches!((job.method, index.hash), (Method::Displace(_), Hash::Quick(_) | Hash::Xxh3(_)));
        let second_hash =
            (!has_bits_to_spare || width > MOST_SHARED_BITS).then(|| hashes::for_fingerprints(job));
        let cut = if second_hash.is_some() { fingerprint::highest } else { fingerprint::lowest };
        let fingerprints = (width > 0).then(|| {
            let hashes = sign(job.keys, job.whole(), second_hash.unwrap_or(index.hash));
            Column::new(
                &rows.iter().map(|&row| cut(hashes[row as usize], width)).collect::<Vec<u32>>(),
                width,
            )
        });
        Ok((Self { index, second_hash, fingerprints }, rows))
    }

    pub fn size(&self) -> usize {
        self.index.size() + self.fingerprints.as_ref().map_or(0, Column::size)
    }
}
