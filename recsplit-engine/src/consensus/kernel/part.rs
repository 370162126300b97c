//! Solves a part, level by level, and writes its stream.

use super::buckets;
use super::chain::{self, Level};
use crate::boundary::Buffer;
use crate::format::consensus::{self, Layout, MAX_LEVELS, SEED_BITS, THRESHOLD_BITS, levels, sizes};
use crate::format::node::SEED_FACTOR;
use crate::vector::kernel::Available;

/// The seeds that a part tries. At worst seven in eight find no thresholds, which leaves 64 cuts on average.
const SEEDS: u32 = 512;
/// The cuts that a part tries. At worst it has 32 buckets of `2^13` keys, or `2^30` pairs that each have equal bases
/// once in `2^32`. So one cut in four fails, and all 24 once in `2^48`. A chain hardly ever fails.
const CUTS: usize = 24;

#[derive(Debug)]
#[repr(C)]
pub struct Job {
    pub layout: Layout,
    /// About how often a node is visited, by level.
    pub visits: [u32; MAX_LEVELS],
    pub backend: Available,
}

/// Bits from the top of each byte.
#[derive(Default)]
struct Stream {
    bytes: Buffer<u8>,
    /// The last bits, of which `pending` are not in `bytes` yet.
    window: u64,
    pending: u32,
}

impl Stream {
    /// Appends the low bits of `value`.
    fn push(&mut self, value: u32, width: u32) {
        self.window = self.window << width | u64::from(value) & !(u64::MAX << width);
        self.pending += width;
        while self.pending >= 8 {
            self.pending -= 8;
            self.bytes.push((self.window >> self.pending) as u8);
        }
    }
}

pub fn search_chains(job: &Job, signatures: &[u64], bytes: &mut Buffer<u8>) -> bool {
    let cut = |seed: u32| Some((seed, buckets::cut(signatures, seed, job.layout.bucket_bits)?));
    // Spread over all bits, since the first node's seed starts with them.
    let seeds = (1..=SEEDS).map(|number| number.wrapping_mul(SEED_FACTOR));
    for (seed, (bases, thresholds)) in seeds.filter_map(cut).take(CUTS) {
        if !buckets::are_distinct(&bases, job.layout.bucket_bits) {
            continue;
        }
        let mut stream = Stream::default();
        stream.push(seed, SEED_BITS);
        thresholds.iter().for_each(|&threshold| stream.push(threshold, THRESHOLD_BITS));
        if solve_levels(job, bases, &mut stream).is_some() {
            // Seven zeros push out the last byte, if it has any bits.
            stream.push(0, 7);
            *bytes = stream.bytes;
            return true;
        }
    }
    false
}

#[inline(never)]
fn solve_levels(job: &Job, mut bases: Buffer<u32>, stream: &mut Stream) -> Option<()> {
    let mut spare = Buffer::zeros(bases.len());
    for number in (0..levels(job.layout.bucket_bits)).rev() {
        let ([size_bits, child_bits], Layout { head, rates, .. }) = (sizes(number), job.layout);
        let (rate, visits, before) = (rates[number], job.visits[number], stream.window as u32);
        let level = Level { bases: &bases, size_bits, child_bits, head, rate, visits, before };
        let seeds = chain::search(job.backend, level)?;
        (0..).zip(seeds.iter()).for_each(|(node, &seed)| stream.push(seed, level.width(node)));
        if number > 0 {
            for ((keys, by_child), &seed) in
                bases.chunks(1 << size_bits).zip(spare.chunks_mut(1 << size_bits)).zip(seeds.iter())
            {
                distribute(keys, by_child, seed, child_bits);
            }
            core::mem::swap(&mut bases, &mut spare);
        }
    }
    Some(())
}

/// Writes a node's keys child after child.
#[inline(always)]
fn distribute(keys: &[u32], by_child: &mut [u32], seed: u32, child_bits: u32) {
    // All four cursors in one register, since through memory each key would wait for the one before.
    let mut cursors = (0..4).fold(0u64, |all, child| all | (child << child_bits) << (16 * child));
    for &base in keys {
        let shift = 16 * consensus::child(consensus::hash(base, seed), keys.len() as u32, child_bits);
        by_child[(cursors >> shift) as u16 as usize] = base;
        cursors += 1 << shift;
    }
}
