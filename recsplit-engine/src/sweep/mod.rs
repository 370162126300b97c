//! The search for the seeds of a sweep. The `sweep` module of `recsplit-core` explains the lookup and the bytes.
//!
//! Neighbouring buckets compete for the same slots, so they are placed from left to right. The slots behind are then nearly
//! all taken, those ahead are free, and between them lies a slope about as long as a slice.
//!
//! ```text
//! taken   ##########.#########.###.##.#.##..#..#....#.......
//!                   ▲         |<──── the next bucket's slices ────>|
//!                 a hole
//! ```
//!
//! A free slot on the left is about to be left behind as a hole. So of the seeds that fit, a bucket takes the one with the
//! lowest *cost*, which is the sum of the logarithms of its keys' offsets. A large bucket seldom fits, so it goes early,
//! when its slices are still empty. A small one goes late, and fills what is left. Nothing is ever undone: a bucket that does not fit
//! is bumped.
//!
//! Each part is swept alone into its own share of the slots, and its bumped keys get pilots as in Displace. `kernel` has the
//! sweep, and `join` makes one function of the parts.

mod join;
mod kernel;
#[cfg(test)]
mod tests;

use crate::displace::{Load, kernel::optimised::search_pilots};
use crate::format::part::{Record, remix};
use crate::format::{bits::PADDING, sweep};
use crate::parts::{self, PartSolver, SolvePart};
use crate::signatures::find_collision;
use crate::tasks::{Goal, Resources, each_of, solve_all};
use crate::vector::{Backend, kernel::Available};
use crate::{Buffer, Error, odds};
use kernel::{Costs, Part, STEP, Swept, TURNS, optimised};
use recsplit_core::__writer::{self as reader, Index as _};

/// A part has 131,072 to 262,144 keys on average. Its ends bump some 200 keys more, which is about 0.01 bits a key. Larger
/// parts would not fit the least memory budget.
const LEAST_PART: u32 = 1 << 17;
/// Keys in a hundred buckets. For a bare function, that is 1.93 bits a key, and one key in 100 is bumped. The fewest bits
/// would be at 450, but each bumped key slows lookups down.
const LOAD: u64 = 441;
/// A table takes 0.06 bits a key more, to bump half as many.
const LOAD_OF_A_TABLE: u64 = 415;
/// An offset costs the logarithm of this much more, so the leftmost slots are not all that counts.
const COST_ORIGIN: u64 = 144;
/// For the pilots of one part. The last try has fifty times the buckets of the first.
const MOST_TRIES: u32 = 256;
/// One core's time, as `docs/benchmarks.md` measures it.
const SECONDS_A_KEY: f64 = 4.5e-8;

/// What all parts share.
#[derive(Clone, Copy, Debug)]
pub struct Plan {
    /// A shard may have more or fewer.
    keys: u32,
    /// An odd number, since the offsets then depend on all bits of a signature.
    slots: u32,
    parts: u32,
    /// Of one part.
    buckets: u32,
}

impl Plan {
    /// For a bare function.
    pub fn new(keys: u32) -> Self {
        Self::with_load(keys, LOAD)
    }

    fn with_load(keys: u32, load: u64) -> Self {
        let parts = parts::count(keys, LEAST_PART);
        Self { keys, slots: keys | 1, parts, buckets: (u64::from(keys / parts) * 100 / load) as u32 + 1 }
    }

    pub fn solver(self, resources: &Resources) -> PartSolver {
        let search = Search { plan: self, costs: costs(), backend: Backend::choose(resources.backend) };
        PartSolver::new(
            Box::new(search),
            self.keys,
            self.parts,
            f64::from(self.keys) * SECONDS_A_KEY,
            resources,
        )
    }
}

/// Scaled for each size, so that the costs of a bucket's keys add up to less than 255.
fn costs() -> Costs {
    let logs: [odds::Log; TURNS] =
        std::array::from_fn(|turn| odds::log2(COST_ORIGIN + (turn * STEP) as u64) - odds::log2(COST_ORIGIN));
    let (mut costs, most) = (kernel::NO_COSTS, logs[TURNS - 1]);
    for (size, costs) in (1..).zip(&mut costs) {
        for (turn, cost) in costs.iter_mut().enumerate() {
            *cost = ((logs[turn % TURNS] * (254 / size) + most / 2) / most) as u8;
        }
    }
    costs
}

struct Search {
    plan: Plan,
    costs: Costs,
    backend: Available,
}

impl SolvePart for Search {
    /// Gives what [`Plan::join`] takes.
    fn solve(&self, number: u32, signatures: &[u64], _: Option<&mut Buffer<u64>>) -> Option<Buffer<u8>> {
        let Plan { slots, parts, buckets, .. } = self.plan;
        let [first_slot, end] =
            [number, number + 1].map(|it| (u64::from(it) * u64::from(slots) / u64::from(parts)) as u32);
        let (part, mut swept) = (Part { parts, buckets, slots, first_slot, end }, Swept::default());
        optimised::sweep(signatures, &part, &self.costs, &self.backend, &mut swept);
        let pilots = pilots(&swept.bumped)?;
        Some(join::part_bytes(swept, &pilots))
    }
}

/// Equal signatures are always bumped. Any others get their pilots, since each failure brings another hash and more buckets.
fn pilots(bumped: &[u64]) -> Option<Buffer<u8>> {
    if find_collision(bumped, &mut 0) {
        return None;
    }
    let (mut rows, mut pilots) = (Buffer::zeros(bumped.len()), Buffer::new());
    (0..).zip(&mut *rows).for_each(|(number, row)| *row = number);
    let mut buckets = Load::TIGHT.buckets(bumped.len()).max(1);
    for _ in 0..MOST_TRIES {
        if search_pilots(bumped, remix(1, buckets), &mut rows, buckets, &mut pilots) {
            return Some(pilots);
        }
        buckets += buckets / 64 + 1;
    }
    None
}

/// The index of a table.
#[derive(Debug)]
pub struct Sweep {
    pub records: Vec<Record>,
    /// With padding.
    pub bytes: Vec<u8>,
}

impl Sweep {
    pub fn size(&self) -> usize {
        size_of_val(&self.records[..]) + self.bytes.len()
    }

    /// Also gives the hashes' numbers by slot. `None` if the hashes do not suit it.
    pub(crate) fn solve(hashes: &[u64], resources: &Resources) -> Result<Option<(Self, Vec<u32>)>, Error> {
        let keys = hashes.len() as u32;
        let plan = Plan::with_load(keys, LOAD_OF_A_TABLE);
        let Some(tasks) = solve_all(&plan.solver(resources), hashes, Goal::Codes)? else { return Ok(None) };
        let (mut records, _) = PartSolver::records(&each_of(&tasks))?;
        let mut bytes = Vec::new();
        tasks.iter().for_each(|task| bytes.extend_from_slice(&task.bytes));
        plan.join(keys, &mut records, &mut bytes);
        bytes.extend_from_slice(&[0; PADDING]);

        let (mut rows, mut moved) = (vec![0; hashes.len()], Buffer::new());
        let seeds = &bytes[sweep::Counts::LEN..][..(plan.parts * plan.buckets) as usize];
        optimised::order_swept(hashes, seeds, plan.slots, &mut rows, &mut moved);
        let function = reader::Sweep::new(records.as_flattened(), &bytes, keys);
        moved.iter().for_each(|&row| rows[function.index(hashes[row as usize])] = row);
        Ok(Some((Self { records, bytes }, rows)))
    }
}
