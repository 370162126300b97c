//! A function in parts, each of which is solved alone into its own bytes.
//!
//! Consensus, Displace, Peel and Sweep each search many keys as one problem, which threads cannot share and which outgrows
//! the cache. So the top bits of a signature choose one of a power of two of parts. The price is a record of 12 bytes for
//! each, as `format::part` shows.
//!
//! An algorithm implements `SolvePart`, and this module does the rest. Equal signatures make every algorithm fail, so
//! it need not look for them before a quick search, only after one that has failed.

use crate::format::part::{Record, record};
use crate::signatures::kernel::optimised::find_collision;
use crate::tasks::{Each, Failure, Goal, MAX_PREFIXES, Resources, Schedule, Solve, Solved, Task, scatter};
use crate::{Buffer, Error, odds};

/// An algorithm, for one part.
pub trait SolvePart: Sync {
    /// Gives the bytes of part `number`. If `order` is given, it appends the signatures by slot.
    fn solve(&self, number: u32, signatures: &[u64], order: Option<&mut Buffer<u64>>) -> Option<Buffer<u8>>;
}

/// The most parts that leave each `least` keys on average.
pub fn count(keys: u32, least: u32) -> u32 {
    1 << (keys / least).max(1).ilog2()
}

#[allow(missing_debug_implementations)] // It holds a closure.
pub struct PartSolver {
    schedule: Schedule,
    algorithm: Box<dyn SolvePart>,
}

impl PartSolver {
    pub fn new(
        algorithm: Box<dyn SolvePart>,
        keys: u32,
        parts: u32,
        seconds: f64,
        resources: &Resources,
    ) -> Self {
        let most_keys = odds::most_keys(keys / parts) as usize;
        let counts = [keys, parts, parts.min(MAX_PREFIXES)];
        Self { schedule: Schedule::new(counts, most_keys, seconds, resources), algorithm }
    }

    fn solve_part(
        &self,
        number: u32,
        signatures: &[u64],
        goal: Goal,
        solved: &mut Solved,
    ) -> Result<(), Failure> {
        let refuse_collision = || {
            let mut signature = 0;
            if find_collision(signatures, &mut signature) {
                Err(Failure::Collision(signature.into()))
            } else {
                Ok(())
            }
        };
        let is_oversized = signatures.len() > self.schedule.most_keys_a_bucket;
        if is_oversized || goal == Goal::Check {
            refuse_collision()?;
        }
        if is_oversized {
            return Err(Failure::Unlucky);
        } else if goal == Goal::Check {
            return Ok(());
        }
        let Some(bytes) = self.algorithm.solve(
            number,
            signatures,
            (goal == Goal::CodesAndOrder).then_some(&mut solved.order),
        ) else {
            return refuse_collision().and(Err(Failure::Unlucky));
        };
        solved.sizes.push([signatures.len() as u32, bytes.len() as u32]);
        solved.bytes.extend_from_slice(&bytes);
        Ok(())
    }

    /// Gives the records, and the number of keys.
    pub fn records(each: Each<'_>) -> Result<(Vec<Record>, u32), Error> {
        let (mut records, mut first, mut start) = (Vec::new(), 0, 0);
        each(&mut |solved| {
            for &[count, len] in solved.sizes.iter() {
                // Foreign keys in an empty part need an index too.
                records.push(record([if count == 0 { 0 } else { first }, count, start]));
                (first, start) = (first + count, start + len);
            }
        })?;
        Ok((records, first))
    }
}

impl Solve for PartSolver {
    fn schedule(&self) -> &Schedule {
        &self.schedule
    }

    fn solve_task(&self, task: &Task, signatures: &[&[u64]], goal: Goal) -> Result<Solved, Failure> {
        if let ([all], true) = (signatures, self.schedule.buckets == self.schedule.prefixes) {
            let mut solved = Solved::default();
            return self.solve_part(task.start, all, goal, &mut solved).map(|()| solved);
        }
        let room = || Vec::with_capacity(self.schedule.most_keys_a_bucket).into();
        let (mut parts, mut solved) =
            (task.clone().map(|_| room()).collect::<Vec<Buffer<u64>>>(), Solved::default());
        signatures.iter().for_each(|share| scatter(share, self.schedule.buckets, task.start, &mut parts));
        task.clone()
            .zip(parts)
            .try_for_each(|(number, part)| self.solve_part(number, &part, goal, &mut solved))?;
        Ok(solved)
    }
}
