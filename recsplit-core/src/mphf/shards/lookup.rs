//! The lookups of a function in shards.

use crate::bits::dispatch;
use crate::format::shard::shard;
use crate::hash::long_signature;
use crate::mphf::LoadError::{self, InvalidField};
use crate::mphf::envelope::CHECKSUM_LEN;
use crate::mphf::key::MphfKey;
use crate::mphf::parts::{Body, Method, PartsLookup};
use crate::mphf::shards::{Shard, ShardsHeader, Shared};
use crate::mphf::trees::TreesHeader;
use crate::mphf::trees::{Codes, Trees, TreesLookup};
use crate::recsplit::{self, BATCH};
use core::array::from_fn;

#[derive(Clone, Copy, Debug)]
#[allow(clippy::large_enum_variant)] // There is no allocator.
enum Reader {
    RecSplit(Trees),
    InParts(Method, u32),
}

#[derive(Clone, Copy, Debug)]
pub struct Shards<'a> {
    reader: Reader,
    count: u32,
    record_len: usize,
    records: &'a [u8],
    /// With the checksum after them.
    bodies: &'a [u8],
}

impl<'a> Shards<'a> {
    /// Takes what follows the header, and checks that every index that a shard can give is in range.
    pub(crate) fn new(header: &ShardsHeader, bytes: &'a [u8]) -> Result<Self, LoadError> {
        let (count, record_len) = (header.shards, header.shared.record_len());
        let records_len = u64::from(count) * record_len as u64;
        if count == 0 || records_len > (bytes.len() - CHECKSUM_LEN) as u64 {
            return Err(InvalidField("shard count"));
        }
        let (records, bodies) = bytes.split_at(records_len as usize);
        let reader = match header.shared {
            Shared::RecSplit { shape, .. } => Reader::RecSplit(Trees::new(shape)),
            Shared::InParts { method, parts } => Reader::InParts(method, parts),
        };
        let shards = Self { reader, count, record_len, records, bodies };
        let mut end = 0;
        for it in records.chunks(record_len).map(Shard::read) {
            let last_index = it.first_index.saturating_add(it.range.saturating_sub(1).into());
            // End to end, or else checking them could take quadratic time.
            let follows = core::mem::replace(&mut end, it.start.saturating_add(it.len.into())) == it.start;
            if !follows || end > (bodies.len() - CHECKSUM_LEN) as u64 || last_index >= header.range.max(1) {
                return Err(InvalidField("shard record"));
            }
            if let Reader::InParts(_, parts) = reader {
                Body::new(shards.bytes(&it), it.len as usize, it.range, parts)?;
            }
        }
        Ok(shards)
    }

    /// A key's shard, and its signature there.
    #[inline(always)]
    fn locate(&self, long: u128) -> (Shard, u64) {
        let start = shard(long, self.count) as usize * self.record_len;
        let shard = Shard::read(self.records.get(start..start + self.record_len).unwrap_or(&[]));
        (
            shard,
            if shard.attempt == 0 {
                const { TreesHeader::hash(0) }.word(long)
            } else {
                retried(shard.attempt, long)
            },
        )
    }

    #[inline(always)]
    fn bytes(&self, shard: &Shard) -> &'a [u8] {
        self.bodies.get(shard.start as usize..).unwrap_or(&[])
    }

    #[inline(always)]
    fn codes(&self, shard: &Shard) -> Codes<'a> {
        Codes { bytes: self.bytes(shard), directory: shard.directory, range: shard.range }
    }

    #[inline(always)]
    fn body(&self, shard: &Shard, parts: u32) -> Body<'a> {
        Body::split(self.bytes(shard), shard.len as usize, shard.range, parts).unwrap_or(Body::EMPTY)
    }

    #[inline(never)]
    pub(crate) fn index<Form, K: MphfKey<Form> + ?Sized>(&self, key: &K, salt: u64) -> usize {
        let (shard, signature) = self.locate(long_signature(key.__raw(), salt));
        let index = match &self.reader {
            Reader::RecSplit(trees) => dispatch(&TreesLookup(trees, &self.codes(&shard)), signature),
            Reader::InParts(method, parts) => {
                dispatch(&PartsLookup(method, &self.body(&shard, *parts)), signature)
            }
        };
        (shard.first_index + u64::from(index)) as usize
    }

    #[inline(never)]
    pub(crate) fn indices<Form, K: MphfKey<Form>>(&self, keys: &[K], salt: u64) -> [usize; BATCH] {
        let located: [_; BATCH] =
            from_fn(|at| self.locate(keys.get(at).map_or(0, |key| long_signature(key.__raw(), salt))));
        let signatures = from_fn(|at| located[at].1);
        let indices = match &self.reader {
            Reader::RecSplit(trees) => {
                let codes: [_; BATCH] = from_fn(|at| self.codes(&located[at].0));
                let forests = codes.each_ref().map(|codes| trees.forest(codes));
                recsplit::indices(|at| &forests[at], trees.is_usual, &signatures)
            }
            Reader::InParts(method, parts) => {
                let bodies: [_; BATCH] = from_fn(|at| self.body(&located[at].0, *parts));
                method.prefetch(|at| &bodies[at], &signatures);
                method.indices(|at| &bodies[at], &signatures)
            }
        };
        from_fn(|at| (located[at].0.first_index + u64::from(indices[at])) as usize)
    }
}

#[cold]
fn retried(attempt: u32, long: u128) -> u64 {
    TreesHeader::hash(attempt).word(long)
}
