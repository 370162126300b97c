//! Peeling, after Botelho, Pagh and Ziviani, on the fuse graphs of Dietzfelbinger and Walzer.

use crate::format::peel::{Graph, HALF};
use crate::format::words::{chunk, first_word};

const LOW_BITS: u64 = u64::MAX / 3;

/// One key, with the values of its vertices not yet read.
#[derive(Clone, Copy, Default)]
pub struct Edge<'a> {
    values: &'a [u8],
    ranks: &'a [u8],
    vertices: [u32; 3],
}

impl<'a> Edge<'a> {
    /// `bytes` start with the key's part.
    #[inline(always)]
    pub fn new(bytes: &'a [u8], signature: u64) -> Option<Self> {
        let (&graph, rest) = bytes.split_first_chunk()?;
        let graph = Graph::from_bytes(graph);
        let (values, ranks) = rest.split_at_checked(usize::try_from(graph.vertices() / 4).ok()?)?;
        Some(Self { values, ranks, vertices: graph.edge(graph.hash(signature)) })
    }

    /// The vertex that is the key's own.
    #[inline(always)]
    pub fn own(&self) -> Option<u32> {
        let value = |vertex: u32| Some(*self.values.get((vertex / 4) as usize)? >> (vertex % 4 * 2) & 3);
        let [a, b, c] = self.vertices;
        Some(self.vertices[usize::from((value(a)? + value(b)? + value(c)?) % 3)])
    }

    /// How many vertices before this one are used, counted from the middle of its block.
    #[inline(always)]
    pub fn rank(&self, vertex: u32) -> Option<u32> {
        let (half, place) = ((vertex / HALF as u32) as usize, vertex % HALF as u32);
        let (middle, values) =
            (u32::from_le_bytes(*chunk(self.ranks, half / 2)?), chunk::<{ HALF / 4 }>(self.values, half)?);
        // In the first half, those from the vertex on are counted. All ones then.
        let flip = (half as u64 % 2).wrapping_sub(1);
        let (own_word, below) = (place as usize / 32, !(u64::MAX << (place % 32 * 2)));
        let mut counts = 0;
        for at in 0..4 {
            let (word, whole) = (first_word(&values[8 * at..]), |is: bool| u64::from(is).wrapping_neg());
            let counted = (whole(at < own_word) | whole(at == own_word) & below) ^ flip;
            let used = !(word & word >> 1) & counted & LOW_BITS;
            counts += (used + (used >> 2)) & (u64::MAX / 5);
        }
        let bytes = (counts & (u64::MAX / 17)) + (counts >> 4 & (u64::MAX / 17));
        let count = (bytes.wrapping_mul(u64::MAX / 255) >> 56) as u32;
        Some(middle.wrapping_add((count ^ flip as u32).wrapping_sub(flip as u32)))
    }
}
