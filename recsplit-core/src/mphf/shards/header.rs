//! The header of a function in shards, and the records of its directory. `docs/format.md` specifies the bytes.
#![allow(missing_docs)]

use crate::format::directory::{Directory, List};
use crate::format::shape::Shape;
use crate::mphf::LoadError::{self, InvalidField};
use crate::mphf::envelope::{self, CHECKSUM_LEN, Contents};
use crate::mphf::fields::{Fields, write_numbers};
use crate::mphf::key_type::{KeyType, write_attempt};
use crate::mphf::parts::Method;
use crate::mphf::parts::VERSION;
use crate::mphf::trees::write_shape;

/// Stands where a function in parts names its algorithm: first for shards, and then again for RecSplit.
pub(crate) const NO_METHOD: u8 = 0;

/// What all shards have in common.
#[derive(Clone, Copy, Debug)]
#[allow(clippy::large_enum_variant)] // There is no allocator.
pub enum Shared {
    RecSplit { leaf_size: u32, bucket_size: u32, keys_per_index: u32, mean_bucket_slots: u32, shape: Shape },
    InParts { method: Method, parts: u32 },
}

impl Shared {
    pub const fn version(&self) -> u8 {
        if let Self::InParts { method, .. } = self { method.version() } else { VERSION }
    }

    pub const fn record_len(&self) -> usize {
        if let Self::RecSplit { .. } = self { Shard::MOST_LEN } else { Shard::LEN_WITHOUT_DIRECTORY }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct ShardsHeader {
    pub keys: u64,
    pub range: u64,
    /// How many salts of the long signatures failed before this one.
    pub attempt: u32,
    pub key_type: KeyType,
    pub shards: u32,
    pub shared: Shared,
}

impl ShardsHeader {
    /// The bytes before the records. They do not depend on the range.
    pub fn front_len(&self) -> usize {
        let mut len = 0;
        self.write(0, &mut |_| len += 1);
        len
    }

    /// Writes all that comes before the records, in a function of `len` bytes.
    pub fn write(&self, len: u64, put: &mut dyn FnMut(u8)) {
        envelope::write_prefix(Contents::Function, self.shared.version(), len, put);
        put(NO_METHOD);
        [self.keys, self.range].into_iter().flat_map(u64::to_le_bytes).for_each(&mut *put);
        write_attempt(self.attempt, self.key_type, put);
        write_numbers(&[self.shards], put);
        match self.shared {
            Shared::RecSplit { leaf_size, bucket_size, keys_per_index, mean_bucket_slots, shape } => {
                write_numbers(
                    &[NO_METHOD.into(), leaf_size, bucket_size, keys_per_index, mean_bucket_slots],
                    put,
                );
                write_shape(&shape, put);
            }
            Shared::InParts { method, parts } => {
                method.write(put);
                write_numbers(&[parts], put);
            }
        }
    }

    /// Takes what follows the first [`NO_METHOD`]. Returns the header, and all after it.
    pub(crate) fn read(bytes: &[u8]) -> Result<(Self, &[u8]), LoadError> {
        let mut fields = Fields(&bytes[..bytes.len().saturating_sub(CHECKSUM_LEN)]);
        let (keys, range) = (fields.long("key count")?, fields.long("range")?);
        let ((attempt, key_type), shards) = (fields.attempt()?, fields.number("shard count", u32::MAX)?);
        let shared = if let [NO_METHOD, rest @ ..] = fields.0 {
            fields.0 = rest;
            let leaf_size = fields.number("leaf size", u8::MAX.into())?;
            let bucket_size = fields.number("bucket size", u16::MAX.into())?;
            let keys_per_index = fields.number("number of keys per index", u8::MAX.into())?;
            let mean_bucket_slots = fields.number("bucket size", u32::MAX)?;
            let shape = fields.shape(mean_bucket_slots)?;
            Shared::RecSplit { leaf_size, bucket_size, keys_per_index, mean_bucket_slots, shape }
        } else {
            Shared::InParts {
                method: Method::read(&mut fields)?,
                parts: fields.number("part count", u32::MAX)?,
            }
        };
        let header = Self { keys, range, attempt, key_type, shards, shared };
        if keys > range.saturating_mul(header.keys_per_index().into()) {
            return Err(InvalidField("range"));
        }
        Ok((header, &bytes[bytes.len() - CHECKSUM_LEN - fields.0.len()..]))
    }

    pub const fn keys_per_index(&self) -> u32 {
        if let Shared::RecSplit { keys_per_index, .. } = self.shared { keys_per_index } else { 1 }
    }
}

/// A record of the directory.
#[derive(Clone, Copy, Debug, Default)]
pub struct Shard {
    pub first_index: u64,
    /// Its first byte, counted from the end of the records.
    pub start: u64,
    pub len: u32,
    pub range: u32,
    /// How many seeds failed for this shard.
    pub attempt: u32,
    /// Only RecSplit has one.
    pub directory: Directory,
}

impl Shard {
    const LEN_WITHOUT_DIRECTORY: usize = 4 * 7;
    pub const MOST_LEN: usize = Self::LEN_WITHOUT_DIRECTORY + 4 * 16;

    /// Fills a record, of either length.
    pub fn write(&self, record: &mut [u8]) {
        let Self { first_index, start, len, range, attempt, directory: it } = *self;
        let halves = [first_index, start].map(|long| [long as u32, (long >> 32) as u32]);
        let lists =
            [it.slots, it.bits].map(|List { step, offset, origin, slope, low_width, sample_width }| {
                [step as u32, offset as u32, origin as u32, slope, low_width.into(), sample_width.into()]
            });
        let middle = [len, range, attempt, it.buckets, it.rate, it.lows, it.samples];
        let words = halves.into_iter().flatten().chain(middle).chain(lists.into_iter().flatten());
        record.iter_mut().zip(words.flat_map(u32::to_le_bytes)).for_each(|(to, byte)| *to = byte);
    }

    /// Reads a record, of either length. Forged widths are cut to their limits.
    #[inline(always)]
    pub fn read(record: &[u8]) -> Self {
        let word = |at: usize| {
            record.get(4 * at..).and_then(<[u8]>::first_chunk).map_or(0, |&it| u32::from_le_bytes(it))
        };
        let long = |at: usize| u64::from(word(at)) | u64::from(word(at + 1)) << 32;
        let list = |at: usize| List {
            step: word(at) as i32,
            offset: word(at + 1) as i32,
            origin: word(at + 2) as i32,
            slope: word(at + 3),
            low_width: (word(at + 4) as u8).min(Directory::MAX_LOW_WIDTH),
            sample_width: (word(at + 5) as u8).min(Directory::MAX_SAMPLE_WIDTH),
        };
        let directory = Directory {
            buckets: word(7),
            rate: word(8),
            lows: word(9),
            samples: word(10),
            slots: list(11),
            bits: list(17),
        };
        Self {
            first_index: long(0),
            start: long(2),
            len: word(4),
            range: word(5),
            attempt: word(6),
            directory,
        }
    }
}
