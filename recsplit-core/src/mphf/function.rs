//! A loaded function, of whichever kind.
#![allow(missing_docs)]

use super::envelope::{self, Checksum, Contents};
use super::parts::PartsHeader;
use super::parts::{Body, Method, PartsLookup};
use super::shards::Shards;
use super::shards::{NO_METHOD, ShardsHeader};
use super::trees::TreesHeader;
use super::trees::{Codes, Trees, TreesLookup};
use super::{KeyType, LoadError};
use crate::bits::{Bits, Lookup};
use crate::index::Index;
use crate::sweep::Sweep;

#[derive(Clone, Debug)]
#[allow(clippy::large_enum_variant)] // There is no allocator.
#[repr(u8)]
pub enum Function<'a> {
    RecSplit(Trees, Codes<'a>),
    InParts(Method, Body<'a>),
    /// It is in parts too. Its counts are read when it is loaded, as that takes longer than a lookup.
    Sweep(Sweep<'a>),
    InShards(Shards<'a>),
}

/// All algorithms in one lookup, so that a single call reaches any of them. Shards need the key itself.
impl Lookup for Function<'_> {
    type Input = u64;
    type Output = u32;

    #[inline(always)]
    fn run<B: Bits>(&self, bits: B, signature: u64) -> Option<u32> {
        match self {
            Self::RecSplit(trees, codes) => TreesLookup(trees, codes).run(bits, signature),
            Self::InParts(method, body) => PartsLookup(method, body).run(bits, signature),
            Self::Sweep(sweep) => Some(sweep.index(signature) as u32),
            Self::InShards(_) => Some(0),
        }
    }
}

/// The header of a function, of whichever kind.
#[derive(Clone, Copy, Debug)]
#[allow(clippy::large_enum_variant)] // There is no allocator.
pub enum Description {
    RecSplit(TreesHeader),
    InParts(PartsHeader),
    InShards(ShardsHeader),
}

pub fn read(bytes: &[u8], check: Checksum) -> Result<(Description, Function<'_>), LoadError> {
    Ok(match envelope::open(bytes, Contents::Function, check)? {
        (1, rest) => {
            let (header @ TreesHeader { shape, directory, range, .. }, bytes) = TreesHeader::read(rest)?;
            (
                Description::RecSplit(header),
                Function::RecSplit(Trees::new(shape), Codes { bytes, directory, range }),
            )
        }
        (_, [NO_METHOD, rest @ ..]) => {
            let (header, rest) = ShardsHeader::read(rest)?;
            (Description::InShards(header), Function::InShards(Shards::new(&header, rest)?))
        }
        (_, rest) => {
            let (header, body) = PartsHeader::read(rest)?;
            let function = match header.method {
                Method::Sweep => Function::Sweep(body.as_sweep()),
                method => Function::InParts(method, body),
            };
            (Description::InParts(header), function)
        }
    })
}

/// Gives the header of a function, which it checks as `Mphf::from_bytes_without_checksum` does.
pub fn describe(bytes: &[u8]) -> Result<Description, LoadError> {
    read(bytes, Checksum::Skip).map(|(description, _)| description)
}

impl Description {
    pub const fn attempt(&self) -> u32 {
        match self {
            Self::RecSplit(it) => it.attempt,
            Self::InParts(it) => it.attempt,
            Self::InShards(it) => it.attempt,
        }
    }

    pub const fn key_type(&self) -> KeyType {
        match self {
            Self::RecSplit(it) => it.key_type,
            Self::InParts(it) => it.key_type,
            Self::InShards(it) => it.key_type,
        }
    }

    /// The keys, the range and the keys per index.
    pub fn counts(&self) -> [u64; 3] {
        match self {
            Self::RecSplit(it) => [it.keys, it.range, it.keys_per_index].map(u64::from),
            Self::InParts(it) => [it.keys, it.keys, 1].map(u64::from),
            Self::InShards(it) => [it.keys, it.range, it.keys_per_index().into()],
        }
    }
}
