//! The lookups of a function in parts.

use crate::bits::{self, Bits, Filled, Lookup};
use crate::consensus::Walk;
use crate::displace::Parts;
use crate::format::consensus::Layout;
use crate::format::hint::cold_path;
use crate::format::part::{Record, fields};
use crate::index::Index;
use crate::mphf::LoadError::{self, InvalidField};
use crate::peel::Edge;
use crate::recsplit::BATCH;
use crate::sweep::Sweep;
use core::array::from_fn;

/// From about the size of a second-level cache on, a function counts as large.
const LARGE_BYTES: u64 = 1 << 20;

/// An algorithm, with what all of its parts share.
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs)]
pub enum Method {
    Consensus(Layout),
    Displace,
    Peel,
    Sweep,
}

/// The records and the parts.
#[derive(Clone, Copy, Debug)]
pub struct Body<'a> {
    pub(crate) parts: Parts<'a>,
    /// The parts and whatever follows them, since a word may be loaded at their last byte.
    padded: &'a [u8],
    keys: u32,
}

impl<'a> Body<'a> {
    pub(crate) const EMPTY: Self = Self {
        parts: Parts { records: Filled::new(&[[0; size_of::<Record>()]]), pilots: Filled::new(&[0]) },
        padded: &[],
        keys: 0,
    };

    /// Takes the first `len` bytes, and checks that every index that a record allows is in range.
    pub(crate) fn new(bytes: &'a [u8], len: usize, keys: u32, parts: u32) -> Result<Self, LoadError> {
        let body = Self::split(bytes, len, keys, parts).ok_or(InvalidField("part count"))?;
        let is_in_range = |record: &[u8]| {
            let [first, count, _] = record.first_chunk().map_or([u32::MAX; 3], fields);
            u64::from(first) + u64::from(count.max(1)) <= keys.max(1).into()
        };
        let mut records = bytes.chunks(size_of::<Record>()).take(parts as usize);
        if records.all(is_in_range) { Ok(body) } else { Err(InvalidField("part record")) }
    }

    /// For bytes that [`new`](Self::new) has accepted.
    #[inline(always)]
    pub(crate) fn split(bytes: &'a [u8], len: usize, keys: u32, parts: u32) -> Option<Self> {
        let records_len = usize::try_from(parts).ok()?.checked_mul(size_of::<Record>())?;
        let (records, padded) = bytes.split_at_checked(records_len)?;
        let pilots = padded.get(..len.checked_sub(records_len)?)?;
        (parts > 0 && !pilots.is_empty()).then(|| Self {
            parts: Parts { records: Filled::chunks(records), pilots: Filled::new(pilots) },
            padded,
            keys,
        })
    }

    #[inline(always)]
    pub(crate) const fn as_sweep(&self) -> Sweep<'a> {
        Sweep::of(self.parts.records, self.padded, self.keys)
    }

    /// Whether lookups are likely to miss the caches, so that asking for bytes early is worth its instructions.
    #[inline(always)]
    const fn is_large(&self) -> bool {
        self.padded.len() as u64 > LARGE_BYTES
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
}

impl Method {
    /// Asks for what [`indices`](Self::indices) will read, where it would do nothing else meanwhile.
    #[inline(always)]
    pub(crate) fn prefetch<'a>(&self, body: impl Fn(usize) -> &'a Body<'a>, signatures: &[u64; BATCH]) {
        match self {
            _ if !body(0).is_large() => {}
            Self::Displace => prefetch(|at| body(at).parts.pilot(signatures[at])),
            Self::Sweep => prefetch(|at| body(at).as_sweep().seed(signatures[at])),
            Self::Consensus(_) | Self::Peel => {}
        }
    }

    /// Each key has a body of its own, as shards have.
    #[inline(always)]
    pub(crate) fn indices<'a>(
        &self,
        body: impl Fn(usize) -> &'a Body<'a>,
        signatures: &[u64; BATCH],
    ) -> [u32; BATCH] {
        match self {
            Self::Displace => from_fn(|at| body(at).parts.index(signatures[at]) as u32),
            Self::Sweep => from_fn(|at| body(at).as_sweep().index(signatures[at]) as u32),
            Self::Consensus(_) | Self::Peel => bits::dispatch(&Batch(self, body, signatures), ()),
        }
    }
}

// These read no `Bits`, but gain from the prefetches, shifts and multiplications of the instruction set that is chosen for them.

/// Asks for a byte for each key of a batch.
#[inline(always)]
pub(crate) fn prefetch<'a>(byte: impl Fn(usize) -> &'a u8) {
    bits::dispatch(&Prefetch(byte), ());
}

struct Prefetch<F>(F);

impl<'a, F: Fn(usize) -> &'a u8> Lookup for Prefetch<F> {
    type Input = ();
    type Output = ();

    #[inline(always)]
    fn run<B: Bits>(&self, bits: B, (): ()) -> Option<()> {
        (0..BATCH).for_each(|at| bits.prefetch_byte(core::slice::from_ref(self.0(at)), 0));
        Some(())
    }
}

pub struct PartsLookup<'a>(pub &'a Method, pub &'a Body<'a>);

impl Lookup for PartsLookup<'_> {
    type Input = u64;
    type Output = u32;

    #[inline(always)]
    fn run<B: Bits>(&self, bits: B, signature: u64) -> Option<u32> {
        let Self(method, body) = self;
        let (first, count, bytes) = body.part(signature);
        let place = match method {
            Method::Displace => return Some(body.parts.index(signature) as u32),
            Method::Sweep => return Some(body.as_sweep().index(signature) as u32),
            Method::Peel => Edge::new(bytes, signature).and_then(|edge| edge.rank(edge.own()?)).unwrap_or(0),
            Method::Consensus(layout) => {
                let walk = Walk::new(layout, bytes, count, signature);
                if body.is_large() {
                    walk.prefetch(bits, layout);
                }
                walk.finish(layout)
            }
        };
        Some(within(first, count, place))
    }
}

struct Batch<'a, F>(&'a Method, F, &'a [u64; BATCH]);

impl<'a, F: Fn(usize) -> &'a Body<'a>> Lookup for Batch<'_, F> {
    type Input = ();
    type Output = [u32; BATCH];

    #[inline(always)]
    fn run<B: Bits>(&self, bits: B, (): ()) -> Option<[u32; BATCH]> {
        let Self(method, body, signatures) = self;
        let (parts, is_large): ([_; BATCH], _) =
            (from_fn(|at| body(at).part(signatures[at])), body(0).is_large());
        if is_large {
            parts.iter().for_each(|part| bits.prefetch_byte(part.2, 0));
        }
        let mut places = [0; BATCH];
        if let Method::Consensus(layout) = method {
            let walks = from_fn(|at| Walk::new(layout, parts[at].2, parts[at].1, signatures[at]));
            if is_large {
                walks.iter().for_each(|walk| walk.prefetch(bits, layout));
            }
            places = Walk::finish_all(walks, layout);
        } else {
            let mut edges = [Edge::default(); BATCH];
            for at in 0..BATCH {
                edges[at] = Edge::new(parts[at].2, signatures[at]).unwrap_or_default();
                edges[at].prefetch_values(bits);
            }
            for (edge, place) in edges.iter().zip(&mut places) {
                *place = edge.own().unwrap_or(0);
                edge.prefetch_chunk(bits, *place);
            }
            for (edge, place) in edges.iter().zip(&mut places) {
                *place = edge.rank(*place).unwrap_or(0);
            }
        }
        Some(from_fn(|at| within(parts[at].0, parts[at].1, places[at])))
    }
}

/// A foreign key may get a place beyond its part, and so may any key if the bytes are forged.
#[inline(always)]
fn within(first: u32, count: u32, place: u32) -> u32 {
    first + place.min(count.saturating_sub(1))
}
