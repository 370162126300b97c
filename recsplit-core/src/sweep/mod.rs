//! Sweeping, after Beling and Sanders's PHast and Vigna's PHastR: `Algorithm::Sweep`, and the index of large `fast` tables
//! without keys. It is nearly as quick as Displace, in under two bits a key.
//!
//! As in Displace, a signature chooses a bucket, and the bucket has one byte, its *seed*. But a key can reach only the
//! 1,024 slots of its *slice*, which lies where its signature does among all signatures. That lets the builder fill the slots
//! from left to right, and afford 4.4 keys a bucket.
//!
//! ```text
//! signature * buckets ──► seeds[bucket] ──┐
//!                                         ▼
//! signature * slots  =  slice . offsets ──► one of eight offsets + 4 * seed, modulo 1,024 ──► + the slice's start
//! ```
//!
//! One bucket in about 100 fits nowhere. It gets the seed 0, and its keys are *bumped*. As many slots stay empty, the
//! *holes*. A small Displace function numbers the bumped keys, and an Elias-Fano list takes each number to a hole.
//!
//! ```text
//! | records | counts | seeds | the pilots of each part's bumped keys | the holes: samples, low parts, high parts |
//! ```
//!
//! The slots are planned before the keys of a shard are counted, so there may be a few more than keys. The list has an
//! element for each such slot too, which takes its key to a hole.
//!
//! Unlike the papers, this has no further sweeps for the bumped keys, which are too few in one part. And it has no gaps
//! between the threads' shares: a part is swept alone, but all parts have one formula, so a usual lookup needs no record.

use crate::bits::{Filled, Native, Scan};
use crate::format::part::{Record, fields, remix};
use crate::format::pilot::{self, scale};
use crate::format::sweep::{self, BUMPED, Counts, HOLES_A_SAMPLE, LOW_WIDTH};
use crate::index::Index;

/// A whole function. It answers in range whatever its bytes are.
#[derive(Clone, Copy, Debug)]
pub struct Sweep<'a> {
    seeds: Filled<'a, u8>,
    keys: usize,
    counts: Counts,
    /// Those of the bumped keys.
    records: Filled<'a, Record>,
    /// All that follows the seeds, with padding.
    rest: &'a [u8],
}

impl<'a> Sweep<'a> {
    /// Takes the records, and all that follows them.
    ///
    /// # Panics
    ///
    /// If there is no record; in generated code, at compile time.
    pub const fn new(records: &'a [u8], bytes: &'a [u8], keys: u32) -> Self {
        Self::of(Filled::chunks(records), bytes, keys)
    }

    #[inline(always)]
    pub(crate) const fn of(records: Filled<'a, Record>, bytes: &'a [u8], keys: u32) -> Self {
        let (counts, bytes) = match bytes.split_first_chunk() {
            Some((counts, bytes)) => (Counts::from_bytes(counts), bytes),
            None => (Counts::from_bytes(&[0; Counts::LEN]), bytes),
        };
        let (seeds, rest): (&[u8], &[u8]) = match bytes.split_at_checked(counts.buckets as usize) {
            Some(split @ ([_, ..], _)) => split,
            _ => (&[BUMPED], &[]),
        };
        Self { seeds: Filled::new(seeds), keys: keys as usize, counts, records, rest }
    }

    #[inline(always)]
    pub(crate) fn seed(&self, signature: u64) -> &'a u8 {
        self.seeds.scaled(signature).0
    }

    /// The slot of a key that was not bumped. It is the key's index, unless it lies beyond the keys.
    #[inline(always)]
    pub(crate) fn slot(&self, signature: u64) -> Option<usize> {
        let seed = *self.seed(signature);
        (seed != BUMPED).then(|| sweep::slot(signature, self.counts.slots, seed))
    }

    /// The index of a key that was bumped, or whose slot lies beyond the keys.
    #[cold]
    #[inline(never)]
    pub(crate) fn moved(&self, signature: u64) -> usize {
        let number = match self.slot(signature) {
            None => self.number_among_bumped(signature).unwrap_or(0),
            Some(slot) if slot < self.counts.slots as usize => {
                self.counts.bumped.wrapping_add(slot.wrapping_sub(self.keys) as u32)
            }
            // Only a foreign key leaves the slots.
            Some(_) => return 0,
        };
        // Forged bytes may give any hole.
        (self.hole(number).unwrap_or(0) as usize).min(self.keys.saturating_sub(1))
    }

    #[inline(always)]
    fn number_among_bumped(&self, signature: u64) -> Option<u32> {
        let (record, part, _) = self.records.scaled(signature);
        let [first, count, start] = fields(record);
        let end = self.records.all().get(part + 1).map_or(self.counts.samples, |next| fields(next)[2]);
        let pilots = self.rest.get(start as usize..end as usize)?;
        let (bucket, fraction) = scale(remix(signature, pilots.len() as u32), pilots.len());
        Some(first.wrapping_add(pilot::slot(fraction, *pilots.get(bucket)?, count as usize) as u32))
    }

    #[inline(always)]
    fn hole(&self, number: u32) -> Option<u32> {
        let from = |start: u32, offset: u32| self.rest.get(start.wrapping_add(offset) as usize..);
        let Counts { samples, lows, highs, .. } = self.counts;
        let sample = u32::from_le_bytes(*from(samples, number / HOLES_A_SAMPLE * 4)?.first_chunk()?);
        // Eight low parts fill whole bytes, and a position in bits might overflow.
        let low = Native.field(from(lows, number / 8 * LOW_WIDTH)?, number % 8 * LOW_WIDTH, LOW_WIDTH);
        let one = Native.find_one(from(highs, 0)?, sample, number % HOLES_A_SAMPLE);
        Some(one.wrapping_sub(number) << LOW_WIDTH | low)
    }
}

impl Index for Sweep<'_> {
    #[inline(always)]
    fn index(&self, signature: u64) -> usize {
        match self.slot(signature) {
            Some(slot) if slot < self.keys => slot,
            _ => self.moved(signature),
        }
    }
}
