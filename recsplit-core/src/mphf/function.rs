//! From a signature to an index, by whichever algorithm.
#![allow(missing_docs)]

use super::header::Header;
use super::parted::{Body, Method, PartedHeader};
use super::{LoadError, envelope};
use crate::bits::{self, Bits, Lookup};
use crate::displace::Parts;
use crate::format::consensus::Layout;
use crate::recsplit::{BATCH, Forest, Tree, Usual, is_usual};

#[derive(Clone, Debug)]
#[allow(clippy::large_enum_variant)] // There is no allocator.
#[repr(u8)]
pub enum Function<'a> {
    RecSplit(Header, Codes<'a>),
    Parted(PartedHeader, Body<'a>),
}

#[derive(Clone, Copy, Debug)]
pub struct Codes<'a> {
    bytes: &'a [u8],
    is_usual: bool,
}

impl<'a> Function<'a> {
    pub(super) fn read(bytes: &'a [u8]) -> Result<Self, LoadError> {
        match envelope::open(bytes)? {
            (1, rest) => Header::read(rest).map(|(header, body)| {
                Self::RecSplit(header, Codes { bytes: body, is_usual: is_usual(&header.shape) })
            }),
            (_, rest) => PartedHeader::read(rest).map(|(header, body)| Self::Parted(header, body)),
        }
    }

    pub(super) fn as_displace(&self) -> Option<Parts<'a>> {
        match self {
            Self::Parted(PartedHeader { method: Method::Displace, .. }, body) => Some(body.parts),
            _ => None,
        }
    }

    #[inline]
    pub(super) fn index(&self, signature: u64) -> usize {
        match self {
            Self::Parted(PartedHeader { method: Method::Displace, .. }, body) => body.displace(signature),
            Self::Parted(PartedHeader { method: Method::Consensus(layout), .. }, body) => {
                bits::dispatch(&Consensus(layout, body), signature) as usize
            }
            Self::Parted(PartedHeader { method: Method::Peel, .. }, body) => {
                bits::dispatch(&Peel(body), signature) as usize
            }
            Self::RecSplit(header, Codes { bytes, is_usual: true }) => {
                bits::dispatch(&InPlace::<true>(header, bytes), signature) as usize
            }
            Self::RecSplit(header, Codes { bytes, .. }) => {
                bits::dispatch(&InPlace::<false>(header, bytes), signature) as usize
            }
        }
    }

    #[inline(always)]
    pub(super) fn indices(&self, signatures: &[u64; BATCH]) -> [usize; BATCH] {
        let indices = match self {
            Self::Parted(PartedHeader { method: Method::Displace, .. }, body) => {
                return signatures.map(|signature| body.displace(signature));
            }
            Self::Parted(PartedHeader { method, .. }, body) => {
                bits::dispatch(&Batch(method, body, signatures), ())
            }
            Self::RecSplit(header, body) => forest(header, body.bytes).indices(signatures),
        };
        indices.map(|index| index as usize)
    }
}

#[inline(always)]
fn forest<'a>(header: &'a Header, bytes: &'a [u8]) -> Forest<'a> {
    let Header { shape, directory, range, .. } = header;
    let tree = Tree { bytes, levels: shape.levels(), leaves: shape.leaves() };
    Forest { tree, directory, last_slot: range.saturating_sub(1) }
}

// Each borrows the function's parts inside the lookup, which saves copying them for each key. Those that read no `Bits`
// still gain from the shifts and multiplications of the instruction set that is chosen for them.

struct InPlace<'a, const USUAL: bool>(&'a Header, &'a &'a [u8]);

impl<const USUAL: bool> Lookup for InPlace<'_, USUAL> {
    type Input = u64;
    type Output = u32;

    #[inline(always)]
    fn run<B: Bits>(&self, bits: B, signature: u64) -> Option<u32> {
        let forest = forest(self.0, self.1);
        if USUAL { Usual(forest).run(bits, signature) } else { forest.run(bits, signature) }
    }
}

struct Consensus<'a>(&'a Layout, &'a Body<'a>);

impl Lookup for Consensus<'_> {
    type Input = u64;
    type Output = u32;

    #[inline(always)]
    fn run<B: Bits>(&self, _: B, signature: u64) -> Option<u32> {
        Some(self.1.consensus(self.0, signature))
    }
}

struct Peel<'a>(&'a Body<'a>);

impl Lookup for Peel<'_> {
    type Input = u64;
    type Output = u32;

    #[inline(always)]
    fn run<B: Bits>(&self, _: B, signature: u64) -> Option<u32> {
        Some(self.0.peel(signature))
    }
}

struct Batch<'a>(&'a Method, &'a Body<'a>, &'a [u64; BATCH]);

impl Lookup for Batch<'_> {
    type Input = ();
    type Output = [u32; BATCH];

    #[inline(always)]
    fn run<B: Bits>(&self, _: B, (): ()) -> Option<[u32; BATCH]> {
        Some(match self.0 {
            Method::Consensus(layout) => self.1.consensus_batch(layout, self.2),
            _ => self.1.peel_batch(self.2),
        })
    }
}
