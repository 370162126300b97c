//! Solves one part: the kernel's sweep, and then pilots for the keys that it has bumped.

use super::join;
use super::kernel::{self, Costs, Outcome, Part, STEP, TURNS, optimised};
use super::plan::Plan;
use crate::displace::{Load, kernel::optimised::search_pilots};
use crate::format::part::remix;
use crate::parts::{PartSolver, SolvePart};
use crate::signatures::find_collision;
use crate::tasks::Resources;
use crate::vector::{Backend, kernel::Available};
use crate::{Buffer, odds};

/// An offset costs the logarithm of this much more, so the leftmost slots are not all that counts.
const COST_ORIGIN: u64 = 144;
/// For the pilots of one part. The last try has fifty times the buckets of the first.
const MOST_TRIES: u32 = 256;
/// One core's time, as `docs/benchmarks.md` measures it.
const SECONDS_A_KEY: f64 = 4.5e-8;

pub fn solver(plan: Plan, resources: &Resources) -> PartSolver {
    let search = Search { plan, costs: costs(), backend: Backend::choose(resources.backend) };
    PartSolver::new(Box::new(search), plan.keys, plan.parts, f64::from(plan.keys) * SECONDS_A_KEY, resources)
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
        let (part, mut outcome) = (Part { parts, buckets, slots, first_slot, end }, Outcome::default());
        optimised::sweep(signatures, &part, &self.costs, &self.backend, &mut outcome);
        let pilots = pilots(&outcome.bumped)?;
        Some(join::part_bytes(outcome, &pilots))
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
