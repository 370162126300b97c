//! The lookups of a function in shards.

use super::LoadError::{self, InvalidField};
use super::envelope::CHECKSUM_LEN;
use super::header::Header;
use super::key::MphfKey;
use super::parts::{Body, InParts, Method};
use super::sharded::{Shard, ShardedHeader, Shared};
use super::trees::{Codes, InTrees, Trees};
use crate::bits::dispatch;
use crate::format::shard::shard;
use crate::hash::wide;
use crate::recsplit::{self, BATCH};
use core::array::from_fn;

#[derive(Clone, Copy, Debug)]
#[allow(clippy::large_enum_variant)] // There is no allocator.
enum Reader {
    RecSplit(Trees),
    Parted(Method, u32),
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
    pub(super) fn new(header: &ShardedHeader, bytes: &'a [u8]) -> Result<Self, LoadError> {
        let (count, record_len) = (header.shards, header.shared.record_len());
        let records_len = u64::from(count) * record_len as u64;
        if count == 0 || records_len > (bytes.len() - CHECKSUM_LEN) as u64 {
            return Err(InvalidField("shard count"));
        }
        let (records, bodies) = bytes.split_at(records_len as usize);
        let reader = match header.shared {
            Shared::RecSplit { shape, .. } => Reader::RecSplit(Trees::new(shape)),
            Shared::Parted { method, parts } => Reader::Parted(method, parts),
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
            if let Reader::Parted(_, parts) = reader {
                Body::new(shards.bytes(&it), it.len as usize, it.range, parts)?;
            }
        }
        Ok(shards)
    }

    /// A key's shard, and its signature there.
    #[inline(always)]
    fn locate(&self, wide: u128) -> (Shard, u64) {
        let start = shard(wide, self.count) as usize * self.record_len;
        let shard = Shard::read(self.records.get(start..start + self.record_len).unwrap_or(&[]));
        (
            shard,
            if shard.attempt == 0 {
                const { Header::hash(0) }.word(wide)
            } else {
                retried(shard.attempt, wide)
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
        Body::split(self.bytes(shard), shard.len as usize, parts).unwrap_or(Body::EMPTY)
    }

    #[inline(never)]
    pub(super) fn index<Form, K: MphfKey<Form> + ?Sized>(&self, key: &K, salt: u64) -> usize {
        let (shard, signature) = self.locate(wide(key.__raw(), salt));
        let index = match &self.reader {
            Reader::RecSplit(trees) => dispatch(&InTrees(trees, &self.codes(&shard)), signature),
            Reader::Parted(method, parts) => {
                dispatch(&InParts(method, &self.body(&shard, *parts)), signature)
            }
        };
        (shard.first_index + u64::from(index)) as usize
    }

    #[inline(never)]
    pub(super) fn indices<Form, K: MphfKey<Form>>(&self, keys: &[K], salt: u64) -> [usize; BATCH] {
        let located: [_; BATCH] =
            from_fn(|at| self.locate(keys.get(at).map_or(0, |key| wide(key.__raw(), salt))));
        let signatures = from_fn(|at| located[at].1);
        let indices = match &self.reader {
            Reader::RecSplit(trees) => {
                let codes: [_; BATCH] = from_fn(|at| self.codes(&located[at].0));
                let forests = codes.each_ref().map(|codes| trees.forest(codes));
                recsplit::indices(|at| &forests[at], trees.is_usual, &signatures)
            }
            Reader::Parted(method, parts) => {
                let bodies: [_; BATCH] = from_fn(|at| self.body(&located[at].0, *parts));
                method.prefetch(|at| &bodies[at], &signatures);
                method.indices(|at| &bodies[at], &signatures)
            }
        };
        from_fn(|at| (located[at].0.first_index + u64::from(indices[at])) as usize)
    }
}

#[cold]
fn retried(attempt: u32, wide: u128) -> u64 {
    Header::hash(attempt).word(wide)
}
