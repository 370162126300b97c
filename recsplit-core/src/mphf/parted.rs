//! A function in parts: its header, and its lookup. `docs/format.md` specifies the bytes.
#![allow(missing_docs)]

use super::LoadError::{self, InvalidField};
use super::envelope::{self, CHECKSUM_LEN};
use super::fields::{Fields, max_count, write_numbers};
use crate::bits::Filled;
use crate::consensus::Walk;
use crate::displace::Parts;
use crate::format::consensus::{LEAST_BLOCK_BITS, Layout, MOST_BLOCK_BITS, MOST_HEAD, levels};
use crate::format::hint::cold_path;
use crate::format::part::{Record, fields};
use crate::index::Index;
use crate::peel::Edge;
use crate::recsplit::BATCH;

const VERSION: u8 = 2;

/// An algorithm, with what all of its parts share.
#[derive(Clone, Copy, Debug)]
pub enum Method {
    Consensus(Layout),
    Displace,
    Peel,
}

impl Method {
    fn write(&self, put: &mut dyn FnMut(u8)) {
        match self {
            Self::Consensus(Layout { block_bits, head, rates }) => {
                write_numbers(&[1, *block_bits, *head], put);
                rates.iter().take(levels(*block_bits)).for_each(|&rate| write_numbers(&[rate.into()], put));
            }
            Self::Displace => put(2),
            Self::Peel => put(3),
        }
    }

    fn read(fields: &mut Fields<'_>) -> Result<Self, LoadError> {
        match fields.number("algorithm", 3)? {
            1 => {
                let block_bits = fields.number("block size", MOST_BLOCK_BITS)?;
                if block_bits < LEAST_BLOCK_BITS {
                    return Err(InvalidField("block size"));
                }
                let mut layout =
                    Layout { block_bits, head: fields.number("head", MOST_HEAD)?, ..Layout::default() };
                for rate in layout.rates.iter_mut().take(levels(block_bits)) {
                    *rate = fields.number("rate", u16::MAX.into())? as u16;
                }
                Ok(Self::Consensus(layout))
            }
            2 => Ok(Self::Displace),
            3 => Ok(Self::Peel),
            _ => Err(InvalidField("algorithm")),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct PartedHeader {
    pub method: Method,
    /// How many seeds failed before this one.
    pub attempt: u32,
    pub keys: u32,
    pub parts: u32,
}

impl PartedHeader {
    /// The bytes that a function takes besides its records and its parts.
    pub fn overhead(&self) -> usize {
        let mut len = envelope::overhead(VERSION);
        self.write_fields(&mut |_| len += 1);
        len
    }

    /// Writes all that comes before `body_len` bytes of records and parts.
    pub fn write(&self, body_len: usize, put: &mut dyn FnMut(u8)) {
        envelope::write_prefix(VERSION, (self.overhead() + body_len) as u64, put);
        self.write_fields(put);
    }

    fn write_fields(&self, put: &mut dyn FnMut(u8)) {
        self.method.write(put);
        write_numbers(&[self.attempt, self.keys, self.parts], put);
    }

    /// Takes what follows the prefix.
    pub(super) fn read(bytes: &[u8]) -> Result<(Self, Body<'_>), LoadError> {
        let mut fields = Fields(&bytes[..bytes.len() - CHECKSUM_LEN]);
        let (method, attempt) = (Method::read(&mut fields)?, fields.number("seed", u32::MAX)?);
        let (keys, parts) =
            (fields.number("key count", max_count())?, fields.number("part count", u32::MAX)?);
        let body =
            Body::new(&bytes[bytes.len() - CHECKSUM_LEN - fields.0.len()..], fields.0.len(), keys, parts)?;
        Ok((Self { method, attempt, keys, parts }, body))
    }
}

/// The records and the parts.
#[derive(Clone, Copy, Debug)]
pub struct Body<'a> {
    pub(super) parts: Parts<'a>,
    /// The parts and whatever follows them, since a word may be loaded at their last byte.
    padded: &'a [u8],
}

impl<'a> Body<'a> {
    /// Takes the first `len` bytes, and checks that every index that a record allows is in range.
    fn new(bytes: &'a [u8], len: usize, keys: u32, parts: u32) -> Result<Self, LoadError> {
        let records_len = u64::from(parts) * size_of::<Record>() as u64;
        if parts == 0 || records_len >= len as u64 {
            return Err(InvalidField("part count"));
        }
        let (records, padded) = bytes.split_at(records_len as usize);
        let is_in_range = |record: &[u8]| {
            let [first, count, _] = record.first_chunk().map_or([u32::MAX; 3], fields);
            u64::from(first) + u64::from(count.max(1)) <= keys.max(1).into()
        };
        if !records.chunks(size_of::<Record>()).all(is_in_range) {
            return Err(InvalidField("part record"));
        }
        let pilots = Filled::new(&padded[..len - records.len()]);
        Ok(Self { parts: Parts { records: Filled::chunks(records), pilots }, padded })
    }

    /// The first index of a key's part, its number of keys, and the bytes from its start on.
    #[inline(always)]
    fn part(&self, signature: u64) -> (u32, u32, &'a [u8]) {
        let [first, count, start] = fields(self.parts.records.scaled(signature).0);
        let Some(bytes) = usize::try_from(start).ok().and_then(|start| self.padded.get(start..)) else {
            cold_path();
            return (first, count, &[]);
        };
        (first, count, bytes)
    }

    #[inline(always)]
    pub(super) fn displace(&self, signature: u64) -> usize {
        self.parts.index(signature)
    }

    #[inline(always)]
    pub(super) fn consensus(&self, layout: &Layout, signature: u64) -> u32 {
        let (first, count, bytes) = self.part(signature);
        within(first, count, Walk::new(layout, bytes, count, signature).finish(layout))
    }

    #[inline(always)]
    pub(super) fn consensus_batch(&self, layout: &Layout, signatures: &[u64; BATCH]) -> [u32; BATCH] {
        let parts = signatures.map(|signature| self.part(signature));
        let walks = core::array::from_fn(|at| Walk::new(layout, parts[at].2, parts[at].1, signatures[at]));
        let places: [u32; BATCH] = Walk::finish_all(walks, layout);
        core::array::from_fn(|at| within(parts[at].0, parts[at].1, places[at]))
    }

    #[inline(always)]
    pub(super) fn peel(&self, signature: u64) -> u32 {
        let (first, count, bytes) = self.part(signature);
        within(first, count, Edge::new(bytes, signature).and_then(|edge| edge.rank(edge.own()?)).unwrap_or(0))
    }

    #[inline(always)]
    pub(super) fn peel_batch(&self, signatures: &[u64; BATCH]) -> [u32; BATCH] {
        let (mut edges, mut owns) = ([Edge::default(); BATCH], [0; BATCH]);
        for ((edge, own), &signature) in edges.iter_mut().zip(&mut owns).zip(signatures) {
            *edge = Edge::new(self.part(signature).2, signature).unwrap_or_default();
            *own = edge.own().unwrap_or(0);
        }
        core::array::from_fn(|at| {
            let (first, count, _) = self.part(signatures[at]);
            within(first, count, edges[at].rank(owns[at]).unwrap_or(0))
        })
    }
}

/// A foreign key may get a place beyond its part, and so may any key if the bytes are forged.
#[inline(always)]
fn within(first: u32, count: u32, place: u32) -> u32 {
    first + place.min(count.saturating_sub(1))
}
