//! Consensus-RecSplit, after Lehmann, Sanders, Walzer and Ziegler: `Algorithm::Consensus`, the smallest function.
//!
//! It splits keys by seeds as `recsplit` does, but without the two things that RecSplit spends its extra bits on: codes
//! of varying length, and the directory that they need. Here every node of a level has the same, fractional number of
//! bits, so a multiplication finds them. A node's seed is the 32 bits that end with its own, and so overlaps those of
//! the nodes before.
//!
//! ```text
//! a level of 3.5 bits a node   ... | a a a | b b b b | c c c | d d d d | ...
//! the seed of c                ... ──────────────────────────┘
//! the seed of d                    ... ────────────────────────────────┘
//! ```
//!
//! For that, all trees must have one shape, and so all buckets one size: 512 keys at the default of 1.5 bits a key. A
//! key's hash says about where it stands among the keys of its part. One 16-bit threshold for each boundary between
//! buckets then says exactly on which side it is. Only a part's last bucket may have fewer keys.
//!
//! ```text
//! a part   | seed | thresholds | nodes of 512 | of 256 | of 128 | of 64 | of 32 | of 16 | of 4 |
//!                                each splits in two ──────────────────────────┘ └ in four ─────┘
//! ```
//!
//! The children of node `i` are `2 * i` and the next, or `4 * i` and the next three. So a lookup carries only a node's
//! number, and after the last level that number is the key's place in its part.
//!
//! It takes as few as 1.45 bits a key, where no function can take under 1.44. A lookup loads a threshold, and then one
//! seed for each level, each of which must wait for the one above. Splitting the last two levels in four saves it two
//! of those. Those splits and the thresholds are not in the paper.
//!
//! The `consensus` module of `recsplit-engine` explains how so few bits can hold a seed that works. All arithmetic here
//! wraps, because the bytes may be forged.

use crate::bits::Bits;
use crate::format::consensus::{self, Layout, MAX_LEVELS, SEED_BITS, THRESHOLD_BITS, levels, sizes};
use crate::format::{hint::cold_path, part::remix};

/// The 32 bits that end `end` bits after the part's seed does.
#[inline(always)]
fn before(bytes: &[u8], end: u32) -> u32 {
    const { assert!(SEED_BITS == u32::BITS) };
    let at = usize::try_from(end / 8).unwrap_or(0);
    let Some(&word) = bytes.get(at..at.wrapping_add(8)).and_then(<[u8]>::first_chunk) else {
        cold_path();
        return 0;
    };
    (u64::from_be_bytes(word) >> (32 - end % 8)) as u32
}

/// One key, at a node.
#[derive(Clone, Copy, Default)]
pub struct Walk<'a> {
    bytes: &'a [u8],
    keys: u32,
    base: u32,
    node: u32,
    /// The first bit of the node's level, counted from the end of the seed.
    start: u32,
}

impl<'a> Walk<'a> {
    /// Finds the bucket of a key, in a part of `keys` whose stream starts `bytes`.
    #[inline(always)]
    pub fn new(layout: &Layout, bytes: &'a [u8], keys: u32, signature: u64) -> Self {
        let hash = remix(signature, before(bytes, 0));
        let last = keys.wrapping_sub(1) >> layout.bucket_bits;
        let place = consensus::place(hash, keys, layout.bucket_bits);
        let near = (place >> THRESHOLD_BITS).max(1).min(last);
        let threshold = near << THRESHOLD_BITS | before(bytes, near * THRESHOLD_BITS) as u16 as u32;
        let node = near.saturating_sub((place < threshold).into());
        Self { bytes, keys, base: hash as u32, node, start: last.wrapping_mul(THRESHOLD_BITS) }
    }

    /// Whether the key is in a bucket that has all its keys.
    #[inline(always)]
    pub fn is_whole(&self, layout: &Layout) -> bool {
        self.node < self.keys >> layout.bucket_bits
    }

    /// Asks for the bucket's nodes on every level, each of which would else be a cache miss that waits for the one before.
    #[inline(always)]
    pub fn prefetch(&self, bits: impl Bits, layout: &Layout) {
        let mut start = self.start;
        for (level, &rate) in layout.rates.iter().enumerate().take(levels(layout.bucket_bits)).rev() {
            let size = sizes(level)[0];
            let end = |node: u32| start.wrapping_add(consensus::end(layout.head, rate, node));
            let first = |bucket: u32| bucket.wrapping_shl(layout.bucket_bits - size);
            bits.prefetch(self.bytes, end(first(self.node)));
            bits.prefetch(self.bytes, end(first(self.node.wrapping_add(1))).wrapping_add(SEED_BITS));
            start = end(self.keys.wrapping_sub(1) >> size);
        }
    }

    /// Moves to the child that has the key. The sizes are logarithms. In a `WHOLE` node the top bits of the hash are
    /// the child.
    #[inline(always)]
    pub fn descend<const WHOLE: bool>(
        &mut self,
        layout: &Layout,
        level: usize,
        [size, child_size]: [u32; 2],
    ) {
        let end = |node: u32| {
            self.start.wrapping_add(consensus::end(
                layout.head,
                layout.rates[level % layout.rates.len()],
                node,
            ))
        };
        let hash = consensus::hash(self.base, before(self.bytes, end(self.node)));
        let child = match WHOLE {
            true => hash >> (32 - (size - child_size)),
            false => {
                consensus::child(hash, self.keys.wrapping_sub(self.node << size).min(1 << size), child_size)
            }
        };
        (self.start, self.node) =
            (end(self.keys.wrapping_sub(1) >> size), (self.node << (size - child_size)).wrapping_add(child));
    }

    /// The key's index in its part.
    #[inline(always)]
    pub fn finish(mut self, layout: &Layout) -> u32 {
        if !self.is_whole(layout) {
            cold_path();
            return self.finish_last_bucket(layout);
        }
        // Unrolled, so that each level's sizes are constants.
        macro_rules! descend {
            ($($level:literal)*) => {
                const { assert!([$($level),*].len() == MAX_LEVELS) };
                $(if $level < 2 || sizes($level)[0] <= layout.bucket_bits {
                    self.descend::<true>(layout, $level, sizes($level));
                })*
            };
        }
        descend!(10 9 8 7 6 5 4 3 2 1 0);
        self.node
    }

    #[inline(never)]
    fn finish_last_bucket(mut self, layout: &Layout) -> u32 {
        (0..levels(layout.bucket_bits))
            .rev()
            .for_each(|level| self.descend::<false>(layout, level, sizes(level)));
        self.node
    }

    /// Takes each step for all keys before the next, so that the processor overlaps their waits.
    #[inline(always)]
    pub fn finish_all<const N: usize>(starts: [Self; N], layout: &Layout) -> [u32; N] {
        let mut walks = starts;
        for level in (2..levels(layout.bucket_bits)).rev() {
            let size = sizes(level)[0];
            walks.iter_mut().for_each(|walk| walk.descend::<true>(layout, level, [size, size - 1]));
        }
        walks.iter_mut().for_each(|walk| walk.descend::<true>(layout, 1, sizes(1)));
        walks.iter_mut().for_each(|walk| walk.descend::<true>(layout, 0, sizes(0)));
        core::array::from_fn(|at| {
            if starts[at].is_whole(layout) { walks[at].node } else { starts[at].finish_last_bucket(layout) }
        })
    }
}
