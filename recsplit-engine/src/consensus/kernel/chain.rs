//! The search through the nodes of one level, depth first.
//!
//! A node tries the values of its own bits, after those of the nodes before it. When they run out, the node before goes on
//! to its next value that works. Values are taken from the lowest, so every back end finds the same chain.

use crate::boundary::Buffer;
use crate::format::consensus;
use crate::vector::kernel::{Available, Backend, Lanes, OnLanes, run};

/// The seeds that the scalar back end tests at a time.
const SCALAR_BATCH: u32 = 16;

#[derive(Clone, Copy)]
pub struct Level<'a> {
    pub bases: &'a [u32],
    pub size_bits: u32,
    pub child_bits: u32,
    pub head: u32,
    pub rate: u16,
    /// About how often a node is visited.
    pub visits: u32,
    /// The stream's last bits.
    pub before: u32,
}

/// Gives each node's seed.
pub fn search(backend: Available, level: Level<'_>) -> Option<Buffer<u32>> {
    match backend.get() {
        Backend::Scalar => {
            level.search(SCALAR_BATCH, |keys, first| level.test_one_by_one(keys, first, SCALAR_BATCH))
        }
        _ => run(backend, level),
    }
}

impl OnLanes for Level<'_> {
    type Output = Option<Buffer<u32>>;

    #[inline(always)]
    fn run<V: Lanes>(self) -> Self::Output {
        // A closure that is not inlined would lack the instruction set.
        match self.size_bits {
            2 => self.search(
                V::COUNT,
                #[inline(always)]
                |keys, first| self.test::<V, 4>(keys, first),
            ),
            4 => self.search(
                V::COUNT,
                #[inline(always)]
                |keys, first| self.test::<V, 16>(keys, first),
            ),
            _ => self.search(
                V::COUNT,
                #[inline(always)]
                |keys, first| self.test::<V, 0>(keys, first),
            ),
        }
    }
}

impl Level<'_> {
    /// The bits that are a node's own.
    #[inline(always)]
    pub fn width(&self, node: u32) -> u32 {
        let end = |node: u32| consensus::end(self.head, self.rate, node);
        end(node) - node.checked_sub(1).map_or(0, end)
    }

    /// `test` gives a bit for each of `batch` seeds in a row that splits the keys.
    #[inline(always)]
    fn search(&self, batch: u32, test: impl Fn(&[u32], u32) -> u32) -> Option<Buffer<u32>> {
        let (size, nodes) = (1 << self.size_bits, self.bases.len().div_ceil(1 << self.size_bits));
        let mut widths = Buffer::<u8>::zeros(nodes);
        (0..).zip(widths.iter_mut()).for_each(|(node, width)| *width = self.width(node) as u8);
        // `seeds[node + 1]` is a node's seed, and `seeds[0]` the stream before the level. `batches` has the first value
        // of each node's current batch, and a bit for each value there that works and is still untried.
        let (mut seeds, mut batches) =
            (Buffer::filled(self.before, nodes + 1), Buffer::<[u32; 2]>::zeros(nodes));
        // A node that no seed splits would have the search try every chain before it. So the steps back are limited to
        // eight times the expected visits, with an allowance for short levels, whose luck varies more.
        let mut budget = u64::from(self.visits) * (8 * nodes as u64 + 200 * u64::from(self.visits) + 1000);
        let (mut node, mut first) = (0, 0);
        while node < nodes {
            let keys = &self.bases[node * size..self.bases.len().min(node * size + size)];
            let values = (1 << widths[node]) - first;
            let mut left =
                test(keys, (seeds[node] << widths[node]) + first) & u32::MAX >> (32 - values.min(batch));
            while left == 0 && first + batch >= 1 << widths[node] {
                (node, budget) = (node.checked_sub(1)?, budget.checked_sub(1)?);
                [first, left] = batches[node];
            }
            if left == 0 {
                first += batch;
                continue;
            }
            batches[node] = [first, left & (left - 1)];
            seeds[node + 1] = (seeds[node] << widths[node]) + first + left.trailing_zeros();
            (node, first) = (node + 1, 0);
        }
        let mut found = Buffer::new();
        found.extend_from_slice(&seeds[1..]);
        Some(found)
    }

    /// Splits `QUARTERED` keys in four, or any number in two if that is 0.
    #[inline(always)]
    fn test<V: Lanes, const QUARTERED: usize>(&self, keys: &[u32], first: u32) -> u32 {
        if keys.len() != if QUARTERED == 0 { 1 << self.size_bits } else { QUARTERED } {
            return self.test_one_by_one(keys, first, V::COUNT);
        }
        let seeds = V::numbers() + V::splat(first);
        let mut counts = V::splat(0);
        for &base in keys {
            let hashes = V::splat(base) * seeds;
            counts = counts
                + if QUARTERED == 0 {
                    hashes.shift_right(31)
                } else {
                    // The top two bits times 8: each child has a byte of the lane to count in.
                    (hashes.shift_right(27) & V::splat(24)).bit()
                };
        }
        counts
            .equal(V::splat(if QUARTERED == 0 { keys.len() / 2 } else { QUARTERED / 4 * 0x0101_0101 } as u32))
    }

    /// For a level's last node, which may lack keys, and as the reference.
    #[inline(never)]
    fn test_one_by_one(&self, keys: &[u32], first: u32, batch: u32) -> u32 {
        let (len, child_len) = (keys.len() as u32, 1 << self.child_bits);
        let wanted = (0..4)
            .map(|child| u64::from(len.saturating_sub(child * child_len).min(child_len)) << (16 * child))
            .sum();
        let splits = |seed: u32| {
            let child = |&base: &u32| consensus::child(consensus::hash(base, seed), len, self.child_bits);
            keys.iter().map(|base| 1u64 << (16 * child(base))).sum::<u64>() == wanted
        };
        (0..batch).map(|lane| u32::from(splits(first.wrapping_add(lane))) << lane).sum()
    }
}
