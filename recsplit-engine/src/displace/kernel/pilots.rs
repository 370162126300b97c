//! The search for a pilot of one byte for each bucket, with no slot to spare. The engine's `displace` module explains
//! it.
//!
//! A *pass* places all buckets in an empty table, and gives up after a bounded number of evictions.

use crate::boundary::Buffer;
use crate::format::pilot::{scale, slot, steer};

/// Chance gives no such bucket. The limit keeps a size's top bit clear, which `place` needs to test eight at once.
const MAX_BUCKET_KEYS: usize = 64;
/// So many of the buckets that last evicted others are themselves safe, which breaks short cycles.
const RECENT: usize = 8;

/// About one slot in millions is out of every single key's reach, and one key in millions has the same slot under every
/// pilot. Either can end a pass. The next pass starts from other pilots, and most likely settles that slot or key
/// before the table is full.
const PASSES_FOR_A_PART: u8 = 8;
/// Each eviction starts its pilots this much further on, so that ties fall differently. It is odd, so all 256 starts
/// occur, and near 256 over the golden ratio.
const EVICTION_STRIDE: usize = 157;
/// Random hashes leave one key in 15 to 20 alone in its bucket. With under one in 50, a search would fail only after a
/// long time, so it is not begun.
const MOST_KEYS_A_SINGLE: usize = 50;
/// Up to this many keys, that share varies too much by chance to tell anything.
const FEW_KEYS: usize = 1000;

/// Finds the pilots for the hashes at `rows`, and puts those in the order of their slots.
#[inline(never)]
pub fn search_pilots(
    hashes: &[u64],
    multiplier: u64,
    rows: &mut [u32],
    buckets: u32,
    pilots: &mut Buffer<u8>,
) -> bool {
    let (mut own, mut given) = (Buffer::zeros(rows.len()), Buffer::zeros(rows.len()));
    given.copy_from_slice(rows);
    own.iter_mut().zip(&*given).for_each(|(hash, &row)| *hash = hashes[row as usize]);
    if !search(&own, multiplier, buckets, 1, pilots) {
        return false;
    }
    own.iter()
        .zip(&*given)
        .for_each(|(&hash, &row)| rows[look_up(hash.wrapping_mul(multiplier), pilots, own.len())] = row);
    true
}

/// Finds the pilots of one of `parts`.
pub fn search_part(signatures: &[u64], parts: u32, buckets: u32, pilots: &mut Buffer<u8>) -> bool {
    // Multiplying by the number of parts, a power of two, shifts out the bits that chose the part.
    search(signatures, parts.into(), buckets, PASSES_FOR_A_PART, pilots)
}

/// Appends the signatures of a solved part to `order`, by slot.
pub fn order_part(signatures: &[u64], parts: u32, pilots: &[u8], order: &mut Buffer<u64>) {
    let start = order.len();
    order.extend_to(start + signatures.len(), 0);
    for &signature in signatures {
        order[start + look_up(signature.wrapping_mul(parts.into()), pilots, signatures.len())] = signature;
    }
}

#[inline(always)]
fn look_up(hash: u64, pilots: &[u8], slots: usize) -> usize {
    let (bucket, fraction) = scale(hash, pilots.len());
    slot(fraction, pilots[bucket], slots)
}

#[inline(never)]
fn search(hashes: &[u64], multiplier: u64, buckets: u32, passes: u8, pilots: &mut Buffer<u8>) -> bool {
    let split = |&hash: &u64| scale(hash.wrapping_mul(multiplier), buckets as usize);
    let (mut starts, mut fractions) =
        (Buffer::<u32>::zeros(buckets as usize + 2), Buffer::zeros(hashes.len()));
    let (starts, fractions) = (&mut starts[..], &mut fractions[..]);
    hashes.iter().for_each(|hash| starts[split(hash).0 + 2] += 1);
    (2..starts.len()).for_each(|at| starts[at] += starts[at - 1]);
    for (bucket, fraction) in hashes.iter().map(split) {
        let at = &mut starts[bucket + 1];
        fractions[*at as usize] = fraction;
        *at += 1;
    }

    *pilots = Buffer::zeros(buckets as usize);
    let (mut sizes, mut owners) = (Buffer::zeros(hashes.len()), Buffer::zeros(hashes.len()));
    let mut table = Table { fractions, starts, pilots, sizes: &mut sizes, owners: &mut owners };
    (0..passes)
        .map_while(|pass| table.fill(pass * (256 / u16::from(PASSES_FOR_A_PART)) as u8))
        .any(|is_full| is_full)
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
        // `starts[2]` counts the buckets of a single key.
        if self.sizes.len() > FEW_KEYS && starts[2] < self.sizes.len() / MOST_KEYS_A_SINGLE {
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

    /// Tries pilots from `first` on. Tells whether all keys got a slot, or gives `None` if no pass would do.
    #[inline(never)]
    fn fill(&mut self, first: u8) -> Option<bool> {
        let (mut waiting, mut recent) = (self.by_size()?, [u32::MAX; RECENT]);
        let (mut evictions, most_evictions) = (0, self.sizes.len() / 4 + 256);
        self.sizes.fill(0);
        while let Some(bucket) = waiting.pop() {
            let keys = self.keys(bucket);
            let is_placed = match *keys {
                [] => break,
                [a] => self.place(&[a], bucket, first),
                [a, b] => self.place(&[a, b], bucket, first),
                [a, b, c] => self.place(&[a, b, c], bucket, first),
                _ => self.place(keys, bucket, first),
            };
            if is_placed {
                continue;
            } else if evictions == most_evictions {
                return Some(false);
            }
            (recent[evictions % RECENT], evictions) = (bucket, evictions + 1);
            let Some(pilot) = self.cheapest_pilot(keys, &recent, (evictions * EVICTION_STRIDE) as u8) else {
                return Some(false);
            };
            self.pilots[bucket as usize] = pilot;
            let before = waiting.len();
            for &fraction in keys {
                let slot = self.slot(fraction, pilot);
                if self.sizes[slot] != 0 {
                    let owner = self.owners[slot];
                    self.vacate(self.keys(owner), self.pilots[owner as usize]);
                    waiting.push(owner);
                    // The evicted buckets are sorted, so that the result does not depend on the order of the keys.
                    for at in (before + 1..waiting.len()).rev() {
                        (waiting[at - 1], waiting[at]) =
                            (waiting[at - 1].min(waiting[at]), waiting[at - 1].max(waiting[at]));
                    }
                }
                (self.sizes[slot], self.owners[slot]) = (keys.len() as u8, bucket);
            }
        }
        Some(true)
    }

    #[inline(always)]
    fn vacate(&mut self, keys: &[u64], pilot: u8) {
        keys.iter().for_each(|&fraction| self.sizes[self.slot(fraction, pilot)] = 0);
    }

    #[inline(always)]
    fn are_apart(&self, keys: &[u64], pilot: u8) -> bool {
        (1..keys.len())
            .all(|at| keys[..at].iter().all(|&it| self.slot(it, pilot) != self.slot(keys[at], pilot)))
    }

    /// Places a bucket in free slots, if it can. It tries eight pilots with no branch on each, since most do not fit.
    #[inline(always)]
    fn place(&mut self, keys: &[u64], bucket: u32, first: u8) -> bool {
        const ONES: u64 = u64::MAX / 255;
        for step in 0..32 {
            // A byte for each pilot, which is 0 if it fits.
            let (first, mut taken) = (first.wrapping_add(8 * step), 0);
            for &fraction in keys {
                let mut steered = steer(fraction, first);
                for shift in (0..64).step_by(8) {
                    taken |= u64::from(self.sizes[scale(steered, self.sizes.len()).0]) << shift;
                    steered = steered.wrapping_add(fraction);
                }
            }
            let mut fitting = !(taken + 0x7f * ONES) & (0x80 * ONES);
            while fitting != 0 {
                if self.take(keys, bucket, first + (fitting.trailing_zeros() / 8) as u8) {
                    return true;
                }
                fitting &= fitting - 1;
            }
        }
        false
    }

    /// Takes slots that are free, unless two are the same.
    #[inline(always)]
    fn take(&mut self, keys: &[u64], bucket: u32, pilot: u8) -> bool {
        let mut met = 0;
        for &fraction in keys {
            let slot = self.slot(fraction, pilot);
            met |= core::mem::replace(&mut self.sizes[slot], keys.len() as u8);
            self.owners[slot] = bucket;
        }
        self.pilots[bucket as usize] = pilot;
        if met != 0 {
            self.vacate(keys, pilot);
        }
        met == 0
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

#[test]
fn a_part_is_solved_though_some_keys_have_one_slot_under_every_pilot() {
    const BUCKETS: u64 = 3034;
    for seed in 0..40 {
        // The least hashes of some buckets have next to no fraction. These are the keys that end a pass, if evicted.
        let stuck = (1..=8).map(|number| (u64::MAX / BUCKETS + 1) * (number * 300 + seed) + (number << 9));
        let hashes =
            Vec::from_iter((0..8184).map(|key| crate::format::mix::salt(seed << 32 | key)).chain(stuck));
        let mut pilots = Buffer::new();
        assert!(search_part(&hashes, 1, BUCKETS as u32, &mut pilots), "seed {seed}");
        let slots = std::collections::BTreeSet::from_iter(
            hashes.iter().map(|&it| look_up(it, &pilots, hashes.len())),
        );
        assert_eq!(slots.len(), hashes.len());
    }
}
