//! The signatures that one scan keeps.
//!
//! Many copies of one key would overrun the budget. So a list that fills up is searched for equal signatures before it
//! grows, and stops growing if it has any.

use recsplit_core::__writer::Hash;
use recsplit_core::__writer::TreesHeader;
use recsplit_engine::format::{mix::reduce, shard::shard};
use recsplit_engine::function::Plan;
use recsplit_engine::signatures::find_collision;
use recsplit_engine::tasks::{Failure, Goal, Solved, Task};
use recsplit_engine::threads::Progress;
use std::collections::HashSet;
use std::convert::Infallible;
use std::ops::Range;

/// Some tasks of one shard.
#[derive(Clone, Debug)]
pub struct Wanted {
    pub shard: u32,
    pub attempt: u32,
    pub tasks: Range<usize>,
    /// What two keys had as their signature at the attempt before. They may be equal in all 128 bits.
    pub suspect: Option<u64>,
}

impl Wanted {
    pub fn new(shard: u32, attempt: u32, tasks: usize) -> Self {
        Self { shard, attempt, tasks: 0..tasks, suspect: None }
    }
}

struct Kept {
    wanted: Wanted,
    hash: Hash,
    buckets: Range<u32>,
    /// By task.
    lists: Vec<Vec<u64>>,
    /// Whether a list has stopped growing, at two equal signatures.
    is_flooded: bool,
}

pub struct Sieve<'a> {
    plan: &'a Plan,
    tasks: &'a [Task],
    buckets: u32,
    /// For each shard from the first that is wanted, its place in `kept`.
    first_shard: u32,
    places: Vec<u32>,
    kept: Vec<Kept>,
    suspects: HashSet<u128>,
    repeated: Option<u128>,
}

type Outcome = Result<Vec<Solved>, Failure>;

impl<'a> Sieve<'a> {
    pub(super) fn new(plan: &'a Plan, tasks: &'a [Task], room: usize, mut wanted: Vec<Wanted>) -> Self {
        wanted.sort_by_key(|it| it.shard);
        let first_shard = wanted[0].shard;
        let mut places = vec![u32::MAX; (wanted[wanted.len() - 1].shard - first_shard + 1) as usize];
        (0..).zip(&wanted).for_each(|(place, it)| places[(it.shard - first_shard) as usize] = place);
        let keep = |wanted: Wanted| Kept {
            hash: TreesHeader::hash(wanted.attempt),
            buckets: tasks[wanted.tasks.start].start..tasks[wanted.tasks.end - 1].end,
            lists: wanted.tasks.clone().map(|_| Vec::with_capacity(room)).collect(),
            is_flooded: false,
            wanted,
        };
        let (buckets, kept) = (plan.solver.get().schedule().buckets, wanted.into_iter().map(keep).collect());
        Self { plan, tasks, buckets, first_shard, places, kept, suspects: HashSet::new(), repeated: None }
    }

    /// Takes a key's signature, as the plan's signer gives it.
    #[inline(always)]
    pub fn offer(&mut self, signature: u128) {
        if let Some(&place) =
            self.places.get(shard(signature, self.plan.shards).wrapping_sub(self.first_shard) as usize)
        {
            self.keep(place as usize, signature);
        }
    }

    fn keep(&mut self, place: usize, given: u128) {
        let Some(kept) = self.kept.get_mut(place) else { return };
        let signature = if self.plan.is_sharded() { kept.hash.word(given) } else { given as u64 };
        if kept.wanted.suspect.is_some_and(|it| it == TreesHeader::hash(kept.wanted.attempt - 1).word(given))
            && !self.suspects.insert(given)
        {
            self.repeated = Some(given);
        }
        let bucket = reduce(signature, self.buckets);
        if !kept.buckets.contains(&bucket) {
            return;
        }
        // Task `i` starts at bucket `i * buckets / tasks`.
        let task = ((u64::from(bucket) + 1) * self.tasks.len() as u64 - 1) / u64::from(self.buckets);
        let list = &mut kept.lists[task as usize - kept.wanted.tasks.start];
        if list.len() == list.capacity() {
            kept.is_flooded = kept.is_flooded || find_collision(list, &mut 0);
            if kept.is_flooded {
                return;
            }
            list.reserve_exact(list.len() / 4 + 1);
        }
        list.push(signature);
    }

    /// Gives what came of each shard's tasks, or a failure of the whole function.
    pub(super) fn solve(self, progress: &Option<Progress>) -> Result<Vec<(Wanted, Outcome)>, Failure> {
        if let Some(signature) = self.repeated {
            return Err(Failure::Collision(signature));
        }
        let (solver, all_tasks) = (self.plan.solver.get(), self.plan.shards as usize * self.tasks.len());
        let all: Vec<(&Task, &[u64], bool)> = (self.kept.iter())
            .flat_map(|kept| {
                self.tasks[kept.wanted.tasks.clone()]
                    .iter()
                    .zip(&kept.lists)
                    .map(|(task, list)| (task, &list[..], kept.is_flooded))
            })
            .collect();
        let Ok(solved) = solver.schedule().threads.run(all.len(), |number| {
            let (task, list, is_flooded) = all[number];
            progress.iter().for_each(|progress| progress(all_tasks));
            // The other lists of a flooded shard may lack keys. The flooded one has a collision, wherever it is.
            let mut signature = 0;
            Ok::<_, Infallible>(match is_flooded {
                true if find_collision(list, &mut signature) => Err(Failure::Collision(signature.into())),
                true => Ok(Solved::default()),
                false => solver.solve_task(task, &[list], Goal::Codes),
            })
        });
        let mut solved = solved.into_iter();
        let outcome = |Kept { wanted, .. }: Kept| {
            let tasks: Vec<Result<Solved, Failure>> = solved.by_ref().take(wanted.tasks.len()).collect();
            (wanted, tasks.into_iter().collect())
        };
        Ok(self.kept.into_iter().map(outcome).collect())
    }
}
