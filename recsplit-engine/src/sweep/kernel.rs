//! Sweeps one part, with all 256 seeds of a bucket in vectors of bytes.
//!
//! The 32 seeds of one layout *turn* a key round its slice, 32 slots at a time. So the table keeps slots that are 32 apart
//! side by side, a byte for each, and those that a key can reach are 32 bytes in a row. Two loads give them in the order of the turns:
//!
//! ```text
//! the row       | 0 1 2 3 4 5 6 7 |        the key starts at 5
//! ahead                     5 6 7 . . . . .
//! behind    . . . 0 1 2 3 4                the turns are 5 6 7 0 1 2 3 4
//! ```
//!
//! A taken slot is 255. That is ORed with the cost of its offset, and the bucket's keys are added up with saturation. The least sum is
//! the best seed, unless it is 255. The code is plain arrays, which the compiler turns into each back end's vectors.

use crate::boundary::{Buffer, entry_points};
use crate::format::pilot::scale;
use crate::format::sweep::{BUMPED, LAYOUTS, SLICE, offset, slice, slot};
use crate::vector::kernel::{self as vector, Available, Lanes, OnLanes};

entry_points! {
    fn sweep(signatures: &[u64], part: &Part, costs: &Costs, backend: &Available, outcome: &mut Outcome);
    fn order_swept(signatures: &[u64], seeds: &[u8], slots: u32, rows: &mut [u32], moved: &mut Buffer<u32>);
}

/// The seeds of one layout, and the slots from each to the next.
pub const TURNS: usize = 256 / LAYOUTS as usize;
pub const STEP: usize = SLICE as usize / TURNS;
const TAKEN: u8 = u8::MAX;

/// By how many buckets one of each size goes before a single key would. They were tuned on random signatures. A larger
/// bucket, of which chance gives one in ten million, is bumped.
const LEADS: [u32; 19] =
    [0, 116, 174, 205, 224, 238, 250, 261, 270, 278, 286, 293, 299, 305, 311, 316, 320, 325, 329];
const MOST_LEAD: u32 = LEADS[LEADS.len() - 1];
/// So many last buckets must fill what is left, and go by their size alone.
const LAST_BUCKETS: u32 = 130;

/// For each size from 1, the cost of each turn from a slice's start on, twice over.
pub type Costs = [[u8; 2 * TURNS]; LEADS.len()];
pub const NO_COSTS: Costs = [[0; 2 * TURNS]; LEADS.len()];

#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Part {
    pub parts: u32,
    /// Of this part.
    pub buckets: u32,
    /// Of the whole function, of which this part may take those from `first_slot` up to `end`.
    pub slots: u32,
    pub first_slot: u32,
    pub end: u32,
}

#[derive(Debug, Default)]
#[repr(C)]
pub struct Outcome {
    pub seeds: Buffer<u8>,
    pub bumped: Buffer<u64>,
    pub holes: Buffer<u32>,
}

fn sweep(signatures: &[u64], &part: &Part, costs: &Costs, &backend: &Available, outcome: &mut Outcome) {
    // Multiplying by the number of parts, a power of two, shifts out the bits that chose the part.
    let bucket = |signature: u64| scale(signature.wrapping_mul(part.parts.into()), part.buckets as usize).0;
    let mut sorted = Buffer::zeros(signatures.len());
    let mut starts = starts_by(part.buckets as usize, signatures.iter().map(|&it| bucket(it)));
    let (sorted, starts) = (&mut sorted[..], &mut starts[..]);
    signatures.iter().for_each(|&signature| sorted[next(starts, bucket(signature))] = signature);
    let (order, mut table) = (in_order(&starts[..=part.buckets as usize]), Table::new(part));
    // An empty bucket is not bumped, or its foreign keys would take the slow path.
    outcome.seeds = Buffer::filled(!BUMPED, part.buckets as usize);
    vector::run(backend, Buckets { sorted, starts, order: &order, costs, table: &mut table, outcome });
    for slot in part.first_slot..part.end {
        if table.bytes[table.at(slot as usize)] != TAKEN {
            outcome.holes.push(slot);
        }
    }
}

/// The first half of a counting sort. Once each item has had its [`next`], class `i` starts at element `i`.
#[inline(always)]
fn starts_by(classes: usize, items: impl Iterator<Item = usize>) -> Buffer<u32> {
    let mut buffer = Buffer::<u32>::zeros(classes + 2);
    let (starts, mut sum) = (&mut buffer[..], 0);
    items.for_each(|class| starts[class + 2] += 1);
    for start in starts {
        sum += *start;
        *start = sum;
    }
    buffer
}

#[inline(always)]
fn next(starts: &mut [u32], class: usize) -> usize {
    starts[class + 1] += 1;
    starts[class + 1] as usize - 1
}

/// The buckets, in the order in which they are placed.
fn in_order(starts: &[u32]) -> Buffer<u32> {
    let buckets = starts.len() as u32 - 1;
    let time = |bucket: u32| {
        let size = starts[bucket as usize + 1] - starts[bucket as usize];
        let lead = LEADS[(size.wrapping_sub(1) as usize).min(LEADS.len() - 1)];
        (bucket.min(buckets.saturating_sub(LAST_BUCKETS)) + MOST_LEAD - lead) as usize
    };
    let (mut order, mut times) =
        (Buffer::zeros(buckets as usize), starts_by((buckets + MOST_LEAD) as usize, (0..buckets).map(time)));
    (0..buckets).for_each(|bucket| order[next(&mut times, time(bucket))] = bucket);
    order
}

/// Which slots are taken, in `STEP` rows. Those of other parts count as taken.
struct Table {
    bytes: Buffer<u8>,
    row_len: usize,
    /// The slot of the first byte. It may lie before slot 0, and wrap around.
    origin: usize,
    slots: u32,
}

impl Table {
    /// A load reaches a slice beyond a key's slot, and that lies up to half a slice beyond the part.
    const MARGIN: usize = 2 * SLICE as usize;

    fn new(Part { slots, first_slot, end, .. }: Part) -> Self {
        let len = (end - first_slot) as usize;
        let row_len = (len + 2 * Self::MARGIN) / STEP;
        let mut bytes = Buffer::filled(TAKEN, STEP * row_len);
        for row in 0..STEP {
            bytes[row * row_len + Self::MARGIN / STEP..][..(len + STEP - 1 - row) / STEP].fill(0);
        }
        Self { bytes, row_len, origin: (first_slot as usize).wrapping_sub(Self::MARGIN), slots }
    }

    #[inline(always)]
    fn at(&self, slot: usize) -> usize {
        let slot = slot.wrapping_sub(self.origin);
        slot % STEP * self.row_len + slot / STEP
    }

    /// The cost of each seed, by its layout and its turn.
    #[inline(always)]
    fn sums(&self, keys: &[u64], costs: &[u8; 2 * TURNS]) -> Sums {
        const IS_AHEAD: [[u8; TURNS]; 2] = [[u8::MAX; TURNS], [0; TURNS]];
        let turns = |bytes: &[u8], from: usize| -> [u8; TURNS] { *bytes[from..].first_chunk().unwrap() };
        let mut sums = [[0u8; TURNS]; LAYOUTS as usize];
        sums[0][usize::from(BUMPED)] = TAKEN;
        for &key in keys {
            let (start, offsets) = slice(key, self.slots);
            for (layout, sums) in (0..).zip(&mut sums) {
                let offset = offset(offsets, layout);
                let row = &self.bytes[self.at(start.wrapping_add(offset)) - TURNS..][..2 * TURNS];
                let (behind, ahead) = (turns(row, 0), turns(row, TURNS));
                let (is_ahead, costs) =
                    (turns(IS_AHEAD.as_flattened(), offset / STEP), turns(costs, offset / STEP));
                for turn in 0..TURNS {
                    let taken = ahead[turn] & is_ahead[turn] | behind[turn] & !is_ahead[turn];
                    sums[turn] = sums[turn].saturating_add(taken | costs[turn]);
                }
            }
        }
        sums
    }

    /// Gives a bucket the cheapest seed that fits. A tie goes to the lowest.
    #[inline(always)]
    fn place(&mut self, keys: &[u64], costs: &[u8; 2 * TURNS]) -> u8 {
        let mut sums = self.sums(keys, costs);
        loop {
            let [seed, cost] = cheapest(&sums).to_le_bytes();
            if cost == TAKEN {
                return BUMPED;
            } else if self.set(keys, seed, TAKEN) != TAKEN {
                return seed;
            }
            // Two of its own keys have met.
            self.set(keys, seed, 0);
            sums[usize::from(seed) % LAYOUTS as usize][usize::from(seed) / LAYOUTS as usize] = TAKEN;
        }
    }

    /// Gives the OR of what the slots held.
    #[inline(always)]
    fn set(&mut self, keys: &[u64], seed: u8, value: u8) -> u8 {
        let mut before = 0;
        for &key in keys {
            let at = self.at(slot(key, self.slots, seed));
            before |= core::mem::replace(&mut self.bytes[at], value);
        }
        before
    }
}

type Sums = [[u8; TURNS]; LAYOUTS as usize];

/// The least cost in the high byte, and its seed in the low.
#[inline(always)]
fn cheapest(sums: &Sums) -> u16 {
    let mut least = u16::MAX;
    for turn in 0..TURNS {
        for (layout, sums) in sums.iter().enumerate() {
            least = least.min(u16::from(sums[turn]) << 8 | (turn as u16 * LAYOUTS as u16 + layout as u16));
        }
    }
    least
}

struct Buckets<'a> {
    sorted: &'a [u64],
    starts: &'a [u32],
    order: &'a [u32],
    costs: &'a Costs,
    table: &'a mut Table,
    outcome: &'a mut Outcome,
}

impl OnLanes for Buckets<'_> {
    type Output = ();

    #[inline(always)]
    fn run<V: Lanes>(self) {
        let Self { sorted, starts, order, costs, table, outcome } = self;
        for bucket in order.iter().map(|&it| it as usize) {
            let keys = &sorted[starts[bucket] as usize..starts[bucket + 1] as usize];
            let Some(last) = keys.len().checked_sub(1) else { continue };
            let seed = if last < costs.len() { table.place(keys, &costs[last]) } else { BUMPED };
            outcome.seeds[bucket] = seed;
            if seed == BUMPED {
                outcome.bumped.extend_from_slice(keys);
            }
        }
    }
}

/// Puts each signature's number at its slot in `rows`, or else into `moved`.
fn order_swept(signatures: &[u64], seeds: &[u8], slots: u32, rows: &mut [u32], moved: &mut Buffer<u32>) {
    for (number, &signature) in (0..).zip(signatures) {
        let seed = seeds[scale(signature, seeds.len()).0];
        match rows.get_mut(slot(signature, slots, seed)) {
            Some(row) if seed != BUMPED => *row = number,
            _ => moved.push(number),
        }
    }
}

#[test]
fn the_vectors_find_the_seed_that_a_plain_loop_does() {
    let (part, costs) = (
        Part { parts: 1, buckets: 1, slots: 5001, first_slot: 0, end: 5001 },
        &core::array::from_fn(|turn| (turn % TURNS) as u8),
    );
    let (mut table, mut is_taken, mut bumped) = (Table::new(part), [false; 5001], 0);
    for bucket in 0..1100 {
        let (size, first) = (1 + bucket % 8, u64::MAX / 1100 * bucket);
        let keys =
            Vec::from_iter((0..size).map(|key| first + crate::format::mix::salt(bucket << 8 | key) / 1100));
        let slots = |seed: u8| {
            std::collections::BTreeSet::from_iter(keys.iter().map(|&key| slot(key, part.slots, seed)))
        };
        let fits = |&seed: &u8| {
            slots(seed).iter().filter(|&&it| is_taken.get(it) == Some(&false)).count() == keys.len()
        };
        let cost = |&seed: &u8| {
            keys.iter().map(|&key| costs[offset(slice(key, part.slots).1, seed) / STEP]).sum::<u8>()
        };
        let expected = (1..=u8::MAX).filter(fits).min_by_key(cost);
        assert_eq!(table.place(&keys, costs), expected.unwrap_or(BUMPED), "bucket {bucket}");
        expected.into_iter().flat_map(slots).for_each(|it| is_taken[it] = true);
        bumped += u32::from(expected.is_none());
    }
    assert!((10..300).contains(&bumped), "{bumped}");
}
