//! Peeling, after Botelho, Pagh and Ziviani, on the fuse graphs of Dietzfelbinger and Walzer: `Algorithm::Peel`.
//!
//! A key's hash names three vertices in an array that has a few more vertices than there are keys. The builder has made
//! one of the three the key's own, which no other key owns. To say which, each vertex has a value of two bits: the sum
//! of the three values, modulo 3, is the number of the own one. A vertex that no key owns has the value 3, which adds
//! nothing to such a sum.
//!
//! ```text
//! segments   | . . a . . | . . . . b | . c . . . |      the three lie in consecutive segments
//! values         2                 0     2              (2 + 0 + 2) % 3 = 1, so the key owns b
//! ```
//!
//! Own vertices differ, but have gaps between them. The key's index is therefore the rank of its vertex: how many
//! before it are owned. The counts for that lie among the values, so that the rank mostly reads memory that is already
//! loaded.
//!
//! ```text
//! a part    | seed, segments, their length | chunk | chunk | ...
//! a chunk   | unused vertices before its middle: 2 bytes | 64 values: 16 bytes | 64 values: 16 bytes |
//! ```
//!
//! Counting from the middle, forward or back, a rank looks at no more than 64 values, which fold into one word to
//! count. And counting the unused vertices, which are few, lets 16 bits do for a whole part.
//!
//! A vertex takes `34 * 8 / 128` or 2.125 bits, and a key of a large set about 1.17 vertices, which makes 2.5 bits a
//! key. The three loads do not wait for each other, so a lookup is quicker than one that walks a tree.
//!
//! The `peel` module of `recsplit-engine` explains how the values are found.

use crate::bits::Bits;
use crate::format::hint::select_unpredictable;
use crate::format::peel::{CHUNK, CHUNK_LEN, COUNT_LEN, Graph};
use crate::format::words::{first_word, last_word};

/// The low bit of every value in a word.
const LOW_BITS: u64 = u64::MAX / 3;

/// The unused vertices among 64: the first 32 at the even bits, and the others at the odd ones.
#[inline(always)]
const fn unused([low, high]: [u64; 2]) -> u64 {
    low & low >> 1 & LOW_BITS | high & high << 1 & !LOW_BITS
}

/// For each vertex of a chunk, those of its half that lie between it and the middle, in the form of [`unused`].
static TO_MIDDLE: [u64; CHUNK as usize] = {
    let (mut masks, mut place) = ([0; CHUNK as usize], 0);
    while place < masks.len() {
        let onward = u128::MAX << (place % 64 * 2);
        let between = if place < 64 { onward } else { !onward };
        masks[place] = unused([between as u64, (between >> 64) as u64]);
        place += 1;
    }
    masks
};

/// The first byte of a vertex's chunk.
#[inline(always)]
const fn chunk_of(vertex: u32) -> usize {
    (vertex / CHUNK * CHUNK_LEN as u32) as usize
}

/// The byte with a vertex's value.
#[inline(always)]
const fn byte_of(vertex: u32) -> usize {
    (vertex / 4 + (vertex / CHUNK + 1) * COUNT_LEN as u32) as usize
}

/// One key, with the values of its vertices not yet read.
#[derive(Clone, Copy, Default)]
pub struct Edge<'a> {
    chunks: &'a [u8],
    vertices: [u32; 3],
}

impl<'a> Edge<'a> {
    /// `bytes` start with the key's part.
    #[inline(always)]
    pub fn new(bytes: &'a [u8], signature: u64) -> Option<Self> {
        let (&graph, chunks) = bytes.split_first_chunk()?;
        let graph = Graph::from_bytes(graph);
        Some(Self { chunks, vertices: graph.edge(graph.hash(signature)) })
    }

    /// Asks for what [`own`](Self::own) reads.
    #[inline(always)]
    pub fn prefetch_values(&self, bits: impl Bits) {
        self.vertices.iter().for_each(|&vertex| bits.prefetch_byte(self.chunks, byte_of(vertex)));
    }

    /// Asks for what [`rank`](Self::rank) reads.
    #[inline(always)]
    pub fn prefetch_chunk(&self, bits: impl Bits, vertex: u32) {
        bits.prefetch_byte(self.chunks, chunk_of(vertex));
        bits.prefetch_byte(self.chunks, chunk_of(vertex).wrapping_add(CHUNK_LEN - 1));
    }

    /// The vertex that is the key's own.
    #[inline(always)]
    pub fn own(&self) -> Option<u32> {
        let value = |vertex: u32| Some(u32::from(*self.chunks.get(byte_of(vertex))?) >> (vertex % 4 * 2) & 3);
        let [a, b, c] = self.vertices;
        // The sum is at most 9. The masks have a bit for each sum that leaves 1 (1, 4 and 7) or 2 (2, 5 and 8), modulo
        // 3.
        let sum = 1 << (value(a)? + value(b)? + value(c)?);
        Some(select_unpredictable(sum & 0o222 != 0, b, select_unpredictable(sum & 0o444 != 0, c, a)))
    }

    /// How many vertices before this one are used.
    #[inline(always)]
    pub fn rank(&self, vertex: u32) -> Option<u32> {
        let start = chunk_of(vertex);
        let chunk: &[u8; CHUNK_LEN] = self.chunks.get(start..start.wrapping_add(CHUNK_LEN))?.first_chunk()?;
        let (place, at_middle) =
            ((vertex % CHUNK) as usize, u32::from(u16::from_le_bytes([chunk[0], chunk[1]])));
        let half = &chunk[COUNT_LEN + place / 64 * 16..][..16];
        let between = (unused([first_word(half), last_word(half)]) & TO_MIDDLE[place]).count_ones();
        Some(vertex.wrapping_sub(at_middle).wrapping_add(select_unpredictable(
            place < 64,
            between,
            between.wrapping_neg(),
        )))
    }
}
