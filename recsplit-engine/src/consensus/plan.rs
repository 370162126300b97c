//! From a bound on the bits a key to each level's share of them. All is in integers, as it decides the bytes.
//!
//! What the bound leaves, after the bits that the nodes need, the thresholds and the ends of the parts, is slack. A
//! node whose visit costs `c` takes the time `c / slack`. For a given sum of slacks, the sum of those times is least if
//! each slack is in proportion to the square root of its `c`.

use super::kernel::{Job, optimised::search_chains};
use crate::format::consensus::*;
use crate::format::part::Record;
use crate::odds::{self, Log, ONE};
use crate::parts::{self, PartSolver, SolvePart};
use crate::tasks::Resources;
use crate::vector::Backend;
use crate::{Buffer, Error};

const LEAST_BITS_PER_KEY: f64 = 1.45;
/// `log2(e)`, or 1.4427: the fewest bits a key that any function can take.
const BOUND: Log = 94_548;
/// The most that the header and the checksum take.
const HEADER_BITS: Log = 8 * 64;
/// With two bits of slack, four values of a node work on average. More would save no more time.
const MOST_SLACK: Log = 2 * ONE;
/// With less slack, a node of the lowest level would take over 512 visits.
const LEAST_SLACK: Log = ONE >> 9;
/// The square root of the cycles that one visit of a node takes, by level. They are tuned, not derived.
const WEIGHTS: [Log; MAX_LEVELS] = [7, 13, 10, 12, 16, 21, 32, 55, 84, 134, 230];
const CYCLES_PER_SECOND: f64 = 3e9;
/// For the work besides the search.
const SECONDS_A_KEY: f64 = 2e-8;
/// A higher bound gives no more slack. Clamping it keeps the sums from overflowing.
const MOST_BITS_PER_KEY: f64 = 8.0;
/// Buckets of 512 end up 0.02 bits a key above `BOUND`. Only a set of fewer keys gets smaller ones.
const USUAL_BUCKET_BITS: u32 = 9;
/// About one start in `1 / slack` leads to the end. The head gives up to this many times as many starts.
const SPARE_STARTS: Log = 16;
const LEAST_HEAD: u32 = 4;

pub fn check(bits_per_key: f64) -> Result<(), Error> {
    match bits_per_key >= LEAST_BITS_PER_KEY && bits_per_key.is_finite() {
        true => Ok(()),
        false => Err(Error::option(format!(
            "bits_per_key must be a number of at least {LEAST_BITS_PER_KEY}, not {bits_per_key}: no function takes under 1.443"
        ))),
    }
}

/// The logarithm of the trials that a whole node takes.
fn needed(level: usize) -> Log {
    let [size, child] = sizes(level).map(|bits| 1 << bits);
    if level == 0 { odds::leaf(size, size) } else { odds::split(size / child - 1, child, child) }
}

/// Larger buckets take fewer bits in thresholds, and more levels. This gives the smallest whose thresholds cost at most
/// two fifths of the bits above `log2(e)`.
fn bucket_bits(keys: u32, bound: Log) -> u32 {
    // A threshold earns some bits back: a tree of `k` keys needs `log2(2 * pi * k) / 2` fewer than `k * log2(e)`.
    let cost = |bits: u32| (Log::from(THRESHOLD_BITS) - Log::from(bits) / 2 - 1) * ONE / (1 << bits);
    let affordable = (USUAL_BUCKET_BITS..MOST_BUCKET_BITS)
        .find(|&bits| 5 * cost(bits) <= 2 * (bound - BOUND))
        .unwrap_or(MOST_BUCKET_BITS);
    affordable.min(keys.next_power_of_two().ilog2().max(LEAST_BUCKET_BITS))
}

/// The logarithm of a part's least size: 64 buckets, but from `2^15` to `2^17` keys. Larger parts take fewer bits at
/// their ends. But their thresholds stray further, and more often meet two keys in one place.
fn part_bits(bucket_bits: u32) -> u32 {
    (bucket_bits + 6).clamp(15, 17)
}

/// Each level's slack a node, or `None` if the bound leaves none.
fn slacks(keys: u32, parts: u32, bound: Log, bucket_bits: u32, head: u32) -> Option<Vec<Log>> {
    // These sums are over a bucket.
    let (levels, bucket) = (0..levels(bucket_bits), 1 << bucket_bits);
    let over_bucket = |each: &dyn Fn(usize) -> Log| {
        levels.clone().map(|it| each(it) * (bucket >> sizes(it)[0])).sum::<Log>()
    };
    let threshold = if Log::from(keys) > bucket { Log::from(THRESHOLD_BITS) * ONE } else { 0 };
    let spare = bound * bucket - over_bucket(&needed) - threshold;

    // A part also has its record, its seed, bits up to a whole byte, and on each level a head and a last node.
    let ends =
        levels.clone().map(|level| Log::from(head) + (needed(level) + MOST_SLACK) / ONE + 1).sum::<Log>();
    let part = 8 * size_of::<Record>() as Log + Log::from(SEED_BITS) + 7 + ends;
    let share = |bits: Log| bits * ONE * bucket / Log::from(keys.max(1)) + 1;
    // The header and the first part's ends get at most a quarter of the spare bits, so a small set may exceed the
    // bound.
    let spare = spare - share(part * Log::from(parts - 1)) - share(part + HEADER_BITS).min(spare / 4);
    let total = over_bucket(&|level| WEIGHTS[level]);
    let slacks: Vec<Log> =
        levels.clone().map(|level| (spare * WEIGHTS[level] / total).min(MOST_SLACK)).collect();
    (slacks[0] >= LEAST_SLACK).then_some(slacks)
}

pub fn solver(keys: u32, bits_per_key: f64, resources: &Resources) -> Result<(Layout, PartSolver), Error> {
    let bound = (bits_per_key.min(MOST_BITS_PER_KEY) * ONE as f64) as Log;
    let bucket_bits = bucket_bits(keys, bound);
    let parts = parts::count(keys, 1 << part_bits(bucket_bits));
    let slacks = |head: u32| {
        slacks(keys, parts, bound, bucket_bits, head).ok_or_else(|| {
            Error::option(format!(
                "these keys do not fit {bits_per_key} bits a key; raise bits_per_key a little"
            ))
        })
    };
    let head = ((SPARE_STARTS * ONE / slacks(MOST_HEAD)?[0]).ilog2()).clamp(LEAST_HEAD, MOST_HEAD);
    let (slacks, mut seconds) = (slacks(head)?, SECONDS_A_KEY * f64::from(keys));
    let layout = Layout { bucket_bits, head, ..Layout::default() };
    let mut job = Job { layout, visits: [0; MAX_LEVELS], backend: Backend::choose(resources.backend) };
    for (level, slack) in slacks.into_iter().enumerate() {
        job.layout.rates[level] = ((needed(level) + slack) >> (ONE.ilog2() - RATE_SHIFT)) as u16;
        job.visits[level] = (ONE / slack + 1) as u32;
        let nodes = f64::from(keys) / f64::from(1 << sizes(level)[0]);
        seconds += nodes * f64::from(job.visits[level]) * WEIGHTS[level].pow(2) as f64 / CYCLES_PER_SECOND;
    }
    let options = || format!("{bits_per_key} bits a key");
    resources.admit(keys, seconds, &options, "the time halves as the bits above 1.45 double")?;
    Ok((job.layout, PartSolver::new(Box::new(job), keys, parts, seconds, resources)))
}

impl SolvePart for Job {
    fn solve(&self, _: u32, signatures: &[u64], _: Option<&mut Buffer<u64>>) -> Option<Buffer<u8>> {
        let mut bytes = Buffer::new();
        search_chains(self, signatures, &mut bytes).then_some(bytes)
    }
}
