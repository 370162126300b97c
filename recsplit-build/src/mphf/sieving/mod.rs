//! Solves shards within a budget, by scanning their signatures several times. In each scan a sieve keeps those of
//! as many tasks as fit, and these are then solved.
//!
//! A function that is not cut into shards counts as one.

mod sieve;
mod sizes;

pub use sieve::Sieve;

use crate::Error;
use recsplit_engine::function::{Assembled, Assembly, Plan};
use recsplit_engine::signatures::MAX_ATTEMPTS;
use recsplit_engine::tasks::{Failure, Solved, Task};
use recsplit_engine::threads::Progress;
use sieve::Wanted;
use sizes::Sizes;
use std::collections::{HashMap, VecDeque};
use std::ops::Range;

/// Offers every signature to the sieve.
pub type Scan<'a> = &'a mut dyn FnMut(&mut Sieve<'_>) -> Result<(), Error>;
/// Is given a shard's number, its attempt and its bytes.
pub type Done<'a> = &'a mut dyn FnMut(u32, u32, Assembled);

pub struct Sieving<'a> {
    plan: &'a Plan,
    progress: &'a Option<Progress>,
    tasks: Vec<Task>,
    /// The signatures that a task's list has room for.
    room: usize,
    tasks_a_scan: usize,
}

impl<'a> Sieving<'a> {
    pub fn new(plan: &'a Plan, memory: usize, progress: &'a Option<Progress>) -> Result<Self, Error> {
        let schedule = plan.solver.get().schedule();
        let tasks = schedule.tasks_within(memory / 2);
        let buckets = u64::from(schedule.buckets).div_ceil(tasks.len() as u64);
        let keys = u64::from(schedule.keys) * buckets / u64::from(schedule.buckets);
        // A list has room for the mean and five standard deviations, so it hardly ever grows.
        let (room, sizes) = (keys + 5 * keys.isqrt() + 16, Sizes::most_bytes(schedule));
        if sizes > memory as u64 / 2 {
            return Err(Error::option(format!(
                "memory must be at least {} MiB to rescan so many keys, or else buckets larger",
                (2 * sizes).div_ceil(1 << 20)
            )));
        }
        // A task takes 8 bytes for each signature, and once it is solved 8 for each bucket and three bits a key.
        let task_bytes = 8 * room + 8 * buckets + keys * 3 / 8;
        let spare = (memory as u64).saturating_sub(sizes + schedule.working_memory(&tasks[0]));
        Ok(Self {
            plan,
            progress,
            tasks,
            room: room as usize,
            tasks_a_scan: (spare / task_bytes).max(1) as usize,
        })
    }

    pub fn solve(&self, shards: Range<u32>, scan: Scan<'_>, done: Done<'_>) -> Result<(), Failure> {
        let mut waiting: VecDeque<Wanted> =
            shards.map(|shard| Wanted::new(shard, 0, self.tasks.len())).collect();
        let mut begun: HashMap<u32, (Assembly, Sizes)> = HashMap::new();
        while !waiting.is_empty() {
            let mut sieve = Sieve::new(self.plan, &self.tasks, self.room, self.take(&mut waiting));
            scan(&mut sieve)?;
            for (wanted, outcome) in sieve.solve(self.progress)? {
                let (mut assembly, mut sizes) = begun
                    .remove(&wanted.shard)
                    .unwrap_or_else(|| (self.plan.solver.assembly(), Sizes::default()));
                let tasks: Vec<Solved> = match outcome {
                    Ok(tasks) => tasks,
                    Err(failure) => {
                        waiting.retain(|it| it.shard != wanted.shard);
                        waiting.push_front(self.retry(&wanted, failure)?);
                        continue;
                    }
                };
                for solved in tasks {
                    assembly.push(&solved);
                    sizes.push(&solved);
                }
                if wanted.tasks.end < self.tasks.len() {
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

    /// As many of the first tasks as fit.
    fn take(&self, waiting: &mut VecDeque<Wanted>) -> Vec<Wanted> {
        let (mut taken, mut left) = (Vec::new(), self.tasks_a_scan);
        while let Some(mut wanted) = (left > 0).then(|| waiting.pop_front()).flatten() {
            if wanted.tasks.len() > left {
                let cut = wanted.tasks.start + left;
                waiting.push_front(Wanted { tasks: cut..wanted.tasks.end, suspect: None, ..wanted });
                wanted.tasks.end = cut;
            }
            left -= wanted.tasks.len();
            taken.push(wanted);
        }
        taken
    }

    /// A shard starts again alone. Any other function needs all its keys signed anew.
    fn retry(&self, wanted: &Wanted, failure: Failure) -> Result<Wanted, Failure> {
        let next = Wanted::new(wanted.shard, wanted.attempt + 1, self.tasks.len());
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
    let (sieving, last) =
        (Sieving::new(&plan, usize::MAX, &None).unwrap(), Wanted::new(0, MAX_ATTEMPTS - 1, 1));
    assert!(matches!(sieving.retry(&last, Error::input("bad").into()), Err(Failure::Fatal(_))));
    assert!(matches!(sieving.retry(&last, Failure::Unlucky), Err(Failure::Unlucky)));
}
