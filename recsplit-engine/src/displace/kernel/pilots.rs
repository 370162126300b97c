//! The search for a pilot of one byte for each bucket, with no slot to spare.
//!
//! Buckets are placed from the largest down. One that fits nowhere evicts the smallest that it can, which are then
//! placed again. The last holes are found by single keys that evict each other.

use crate::boundary::Buffer;
use crate::format::pilot::{scale, slot};

const MAX_BUCKET_KEYS: usize = 64;
/// So many of the buckets that last evicted others are themselves safe, which breaks short cycles.
const RECENT: usize = 8;

/// Finds the pilots for the hashes at `rows`, and puts those in the order of their slots.
#[inline(never)]
pub fn search_pilots(
    hashes: &[u64],
    multiplier: u64,
    rows: &mut [u32],
    buckets: u32,
    pilots: &mut Buffer<u8>,
) -> bool {
    let split = |row: u32| scale(hashes[row as usize].wrapping_mul(multiplier), buckets as usize);
    let mut starts = Buffer::<u32>::zeros(buckets as usize + 2);
    rows.iter().for_each(|&row| starts[split(row).0 + 2] += 1);
    for at in 2..starts.len() {
        starts[at] += starts[at - 1];
    }
    let (mut fractions, mut sorted_rows) = (Buffer::zeros(rows.len()), Buffer::zeros(rows.len()));
    for &row in rows.iter() {
        let (bucket, fraction) = split(row);
        let at = &mut starts[bucket + 1];
        (fractions[*at as usize], sorted_rows[*at as usize]) = (fraction, row);
        *at += 1;
    }

    // In order, so that the result does not depend on that of the keys.
    for bucket in starts.windows(2).take(buckets as usize) {
        let (start, end) = (bucket[0] as usize, bucket[1] as usize);
        if end - start > MAX_BUCKET_KEYS {
            return false;
        }
        for mut at in start + 1..end {
            while at > start && fractions[at - 1] >= fractions[at] {
                if fractions[at - 1] == fractions[at] {
                    return false;
                }
                fractions.swap(at - 1, at);
                sorted_rows.swap(at - 1, at);
                at -= 1;
            }
        }
    }

    *pilots = Buffer::zeros(buckets as usize);
    let (mut sizes, mut owners) = (Buffer::zeros(rows.len()), Buffer::zeros(rows.len()));
    let mut table =
        Table { fractions: &fractions, starts: &starts, pilots, sizes: &mut sizes, owners: &mut owners };
    if table.fill().is_none() {
        return false;
    }
    for bucket in 0..buckets as usize {
        for at in starts[bucket] as usize..starts[bucket + 1] as usize {
            rows[slot(fractions[at], pilots[bucket], rows.len())] = sorted_rows[at];
        }
    }
    true
}

/// Finds the pilots of one of `parts`, and appends its signatures to `order` by slot.
pub fn search_part(
    signatures: &[u64],
    parts: u32,
    buckets: u32,
    order: &mut Buffer<u64>,
    pilots: &mut Buffer<u8>,
) -> bool {
    let mut rows = Buffer::zeros(signatures.len());
    (0..).zip(rows.iter_mut()).for_each(|(number, row)| *row = number);
    // That multiplication drops the bits that chose the part.
    let is_found = search_pilots(signatures, parts.into(), &mut rows, buckets, pilots);
    rows.iter().filter(|_| is_found).for_each(|&row| order.push(signatures[row as usize]));
    is_found
}

struct Table<'a> {
    /// By bucket.
    fractions: &'a [u64],
    starts: &'a [u32],
    pilots: &'a mut [u8],
    /// For each slot, the size and the number of the bucket that has it. A free one has size 0.
    sizes: &'a mut [u8],
    owners: &'a mut [u32],
}

impl<'a> Table<'a> {
    #[inline(always)]
    fn keys(&self, bucket: u32) -> &'a [u64] {
        &self.fractions[self.starts[bucket as usize] as usize..self.starts[bucket as usize + 1] as usize]
    }

    #[inline(always)]
    fn slot(&self, fraction: u64, pilot: u8) -> usize {
        slot(fraction, pilot, self.sizes.len())
    }

    /// The buckets, with the largest last.
    fn by_size(&self) -> Option<Buffer<u32>> {
        let (mut starts, buckets) = ([0; MAX_BUCKET_KEYS + 2], 0..self.pilots.len() as u32);
        for bucket in buckets.clone() {
            *starts.get_mut(self.keys(bucket).len() + 1)? += 1;
        }
        // Random hashes leave one key in twenty alone. Without those, the search would fail only after a long time.
        if self.sizes.len() > 1000 && starts[2] < self.sizes.len() / 50 {
            return None;
        }
        for at in 1..starts.len() {
            starts[at] += starts[at - 1];
        }
        let mut sorted = Buffer::zeros(self.pilots.len());
        for bucket in buckets {
            let at = &mut starts[self.keys(bucket).len()];
            sorted[*at] = bucket;
            *at += 1;
        }
        Some(sorted)
    }

    #[inline(never)]
    fn fill(&mut self) -> Option<()> {
        let (mut waiting, mut recent) = (self.by_size()?, [u32::MAX; RECENT]);
        let (mut evictions, most_evictions) = (0, self.sizes.len() / 2 + 256);
        while let Some(bucket) = waiting.pop() {
            let keys = self.keys(bucket);
            let pilot = match self.free_pilot(keys) {
                Some(pilot) => pilot,
                None if evictions == most_evictions => return None,
                None => {
                    (recent[evictions % RECENT], evictions) = (bucket, evictions + 1);
                    self.cheapest_pilot(keys, &recent, (evictions * 157) as u8)?
                }
            };
            self.pilots[bucket as usize] = pilot;
            for &fraction in keys {
                let slot = self.slot(fraction, pilot);
                if self.sizes[slot] != 0 {
                    let owner = self.owners[slot];
                    for &fraction in self.keys(owner) {
                        self.sizes[self.slot(fraction, self.pilots[owner as usize])] = 0;
                    }
                    waiting.push(owner);
                }
                (self.sizes[slot], self.owners[slot]) = (keys.len() as u8, bucket);
            }
        }
        Some(())
    }

    #[inline(always)]
    fn are_apart(&self, keys: &[u64], pilot: u8) -> bool {
        (1..keys.len())
            .all(|at| keys[..at].iter().all(|&it| self.slot(it, pilot) != self.slot(keys[at], pilot)))
    }

    #[inline(always)]
    fn free_pilot(&self, keys: &[u64]) -> Option<u8> {
        // Four pilots at a time and no branch on each slot, since most are taken.
        const STEP: u8 = 4;
        for first in (0..64).map(|step| step * STEP) {
            let mut taken = [0; STEP as usize];
            for &fraction in keys {
                for (at, taken) in (0..STEP).zip(&mut taken) {
                    *taken |= self.sizes[self.slot(fraction, first + at)];
                }
            }
            for (at, taken) in (0..STEP).zip(taken) {
                if taken == 0 && self.are_apart(keys, first + at) {
                    return Some(first + at);
                }
            }
        }
        None
    }

    /// The pilot that evicts the least, counting a bucket as the square of its size.
    #[inline(never)]
    fn cheapest_pilot(&self, keys: &[u64], recent: &[u32; RECENT], first: u8) -> Option<u8> {
        let (mut best, mut least) = (None, u32::MAX);
        for pilot in (0..256).map(|step| first.wrapping_add(step as u8)) {
            let slots = keys.iter().map(|&fraction| self.slot(fraction, pilot));
            let cost = slots.clone().map(|slot| u32::from(self.sizes[slot]).pow(2)).sum();
            let is_safe =
                |slot: usize| self.sizes[slot] != 0 && recent.iter().any(|&it| it == self.owners[slot]);
            if cost < least && !slots.clone().any(is_safe) && self.are_apart(keys, pilot) {
                (best, least) = (Some(pilot), cost);
                if cost == 1 {
                    break;
                }
            }
        }
        best
    }
}
