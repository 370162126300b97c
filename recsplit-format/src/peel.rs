//! The formulas of peeling, whose layout the core's `peel` module explains. A key is an *edge* on three vertices.

use super::{part::remix, pilot::scale};

/// A vertex that no key has. It counts as 0, modulo 3.
pub const UNUSED: u8 = 3;
/// The vertices of a chunk. Its count adds 16 / 128 bits to each.
pub const CHUNK: u32 = 128;
pub const COUNT_LEN: usize = 2;
pub const CHUNK_LEN: usize = COUNT_LEN + CHUNK as usize / 4;

#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Graph {
    pub seed: u8,
    /// The segments in which an edge can start. The graph has two more, for the last edges to end in.
    pub segments: u8,
    pub segment_len: u16,
}

impl Graph {
    pub const LEN: usize = 4;

    pub const fn to_bytes(self) -> [u8; Self::LEN] {
        let [low, high] = self.segment_len.to_le_bytes();
        [self.seed, self.segments, low, high]
    }

    #[inline(always)]
    pub const fn from_bytes([seed, segments, low, high]: [u8; Self::LEN]) -> Self {
        Self { seed, segments, segment_len: u16::from_le_bytes([low, high]) }
    }

    /// The vertices, rounded up to a chunk.
    pub const fn vertices(self) -> u32 {
        ((self.segments as u32 + 2) * self.segment_len as u32).next_multiple_of(CHUNK)
    }

    #[inline(always)]
    pub const fn hash(self, signature: u64) -> u64 {
        remix(signature, self.seed as u32)
    }

    /// A key's three vertices. Each takes its place in its segment from another third of the hash.
    #[inline(always)]
    pub const fn edge(self, hash: u64) -> [u32; 3] {
        let len = self.segment_len as usize;
        let (segment, rest) = scale(hash, self.segments as usize);
        let (start, step) = (segment as u32 * len as u32, len as u32);
        let [a, b, c] = [scale(rest, len).0, scale(hash << 22, len).0, scale(hash << 43, len).0];
        [start + a as u32, start + step + b as u32, start + 2 * step + c as u32]
    }
}
