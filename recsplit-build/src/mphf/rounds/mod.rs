//! Solves shards within a budget, by seeing their signatures several times and keeping some runs of them each time.
//!
//! A function that is not cut into shards counts as one.

mod round;
mod sizes;

pub use round::Round;

use crate::Error;
use recsplit_engine::function::{Assembled, Assembly, Plan};
use recsplit_engine::runs::{Failure, Run, Solved};
use recsplit_engine::signatures::MAX_ATTEMPTS;
use recsplit_engine::threads::Progress;
use round::Wanted;
use sizes::Sizes;
use std::collections::{BTreeMap, VecDeque};
use std::ops::Range;

/// Offers every signature to the round.
pub type Scan<'a> = &'a mut dyn FnMut(&mut Round<'_>) -> Result<(), Error>;
/// Is given a shard's number, its attempt and its bytes.
pub type Done<'a> = &'a mut dyn FnMut(u32, u32, Assembled);

pub struct Rounds<'a> {
    plan: &'a Plan,
    progress: &'a Option<Progress>,
    runs: Vec<Run>,
    /// The signatures that a run's list has room for.
    room: usize,
    runs_a_round: usize,
}

impl<'a> Rounds<'a> {
    pub fn new(plan: &'a Plan, memory: usize, progress: &'a Option<Progress>) -> Result<Self, Error> {
        let schedule = plan.solver.get().schedule();
        let runs = schedule.runs_within(memory / 2);
        let cells = u64::from(schedule.cells).div_ceil(runs.len() as u64);
        let keys = u64::from(schedule.keys) * cells / u64::from(schedule.cells);
        let (room, sizes) = (keys + 5 * keys.isqrt() + 16, Sizes::most_bytes(schedule));
        if sizes > memory as u64 / 2 {
            return Err(Error::option(format!(
                "memory must be at least {} MiB to rescan so many keys, or else buckets larger",
                (2 * sizes).div_ceil(1 << 20)
            )));
        }
        // Its list, and when it is solved its sizes and three bits a key.
        let run_bytes = 8 * room + 8 * cells + keys * 3 / 8;
        let spare = (memory as u64).saturating_sub(sizes + schedule.working_memory(&runs[0]));
        Ok(Self {
            plan,
            progress,
            runs,
            room: room as usize,
            runs_a_round: (spare / run_bytes).max(1) as usize,
        })
    }

    pub fn solve(&self, shards: Range<u32>, scan: Scan<'_>, done: Done<'_>) -> Result<(), Failure> {
        let mut waiting: VecDeque<Wanted> =
            shards.map(|shard| Wanted::new(shard, 0, self.runs.len())).collect();
        let mut begun: BTreeMap<u32, (Assembly, Sizes)> = BTreeMap::new();
        while !waiting.is_empty() {
            let mut round = Round::new(self.plan, &self.runs, self.room, self.take(&mut waiting));
            scan(&mut round)?;
            for (wanted, outcome) in round.solve(self.progress)? {
                let (mut assembly, mut sizes) = begun
                    .remove(&wanted.shard)
                    .unwrap_or_else(|| (self.plan.solver.assembly(), Sizes::default()));
                let runs: Vec<Solved> = match outcome {
                    Ok(runs) => runs,
                    Err(failure) => {
                        waiting.retain(|it| it.shard != wanted.shard);
                        waiting.push_front(self.retry(&wanted, failure)?);
                        continue;
                    }
                };
                for solved in runs {
                    assembly.push(&solved);
                    sizes.push(&solved);
                }
                if wanted.runs.end < self.runs.len() {
                    begun.insert(wanted.shard, (assembly, sizes));
                    continue;
                }
                let assembled = self.plan.solver.finish(assembly, &|visit| {
                    sizes.show(visit);
                    Ok(())
                })?;
                done(wanted.shard, wanted.attempt, assembled);
            }
        }
        Ok(())
    }

    /// As many of the first runs as fit.
    fn take(&self, waiting: &mut VecDeque<Wanted>) -> Vec<Wanted> {
        let (mut taken, mut left) = (Vec::new(), self.runs_a_round);
        while let Some(mut wanted) = (left > 0).then(|| waiting.pop_front()).flatten() {
            if wanted.runs.len() > left {
                let cut = wanted.runs.start + left;
                waiting.push_front(Wanted { runs: cut..wanted.runs.end, suspect: None, ..wanted });
                wanted.runs.end = cut;
            }
            left -= wanted.runs.len();
            taken.push(wanted);
        }
        taken
    }

    /// A shard starts again alone. Any other function needs all its keys signed anew.
    fn retry(&self, wanted: &Wanted, failure: Failure) -> Result<Wanted, Failure> {
        let next = Wanted::new(wanted.shard, wanted.attempt + 1, self.runs.len());
        match failure {
            fatal @ Failure::Fatal(_) => Err(fatal),
            failure if !self.plan.is_sharded() => Err(failure),
            _ if next.attempt == MAX_ATTEMPTS => Err(Failure::Unlucky),
            Failure::Collision(signature) => Ok(Wanted { suspect: Some(signature as u64), ..next }),
            Failure::Unlucky => Ok(next),
        }
    }
}

#[test]
fn a_fatal_error_stays_fatal_at_the_last_attempt() {
    let mut settings = super::settings::Settings::default();
    settings.request.shard_keys = Some(100);
    let plan = settings.plan(1000, None).unwrap();
    let (rounds, last) =
        (Rounds::new(&plan, usize::MAX, &None).unwrap(), Wanted::new(0, MAX_ATTEMPTS - 1, 1));
    assert!(matches!(rounds.retry(&last, Error::input("bad").into()), Err(Failure::Fatal(_))));
    assert!(matches!(rounds.retry(&last, Failure::Unlucky), Err(Failure::Unlucky)));
}
