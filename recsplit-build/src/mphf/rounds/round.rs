//! The signatures that one scan keeps.

use recsplit_core::__v1::Hash;
use recsplit_core::__writer::Header;
use recsplit_engine::format::{mix::reduce, shard::shard};
use recsplit_engine::function::Plan;
use recsplit_engine::runs::{Failure, Goal, Run, Solved};
use recsplit_engine::signatures::find_collision;
use recsplit_engine::threads::Progress;
use std::collections::HashSet;
use std::convert::Infallible;
use std::ops::Range;

/// Some runs of one shard.
#[derive(Clone, Debug)]
pub struct Wanted {
    pub shard: u32,
    pub attempt: u32,
    pub runs: Range<usize>,
    /// What two keys had as their signature at the attempt before. They may be equal in all 128 bits.
    pub suspect: Option<u64>,
}

impl Wanted {
    pub fn new(shard: u32, attempt: u32, runs: usize) -> Self {
        Self { shard, attempt, runs: 0..runs, suspect: None }
    }
}

struct Kept {
    wanted: Wanted,
    hash: Hash,
    cells: Range<u32>,
    /// By run.
    lists: Vec<Vec<u64>>,
    /// Whether a list has stopped growing, at two equal signatures.
    is_flooded: bool,
}

pub struct Round<'a> {
    plan: &'a Plan,
    runs: &'a [Run],
    cells: u32,
    /// For each shard from the first that is wanted, its place in `kept`.
    first_shard: u32,
    places: Vec<u32>,
    kept: Vec<Kept>,
    suspects: HashSet<u128>,
    repeated: Option<u128>,
}

type Outcome = Result<Vec<Solved>, Failure>;

impl<'a> Round<'a> {
    pub(super) fn new(plan: &'a Plan, runs: &'a [Run], room: usize, mut wanted: Vec<Wanted>) -> Self {
        wanted.sort_by_key(|it| it.shard);
        let first_shard = wanted[0].shard;
        let mut places = vec![u32::MAX; (wanted[wanted.len() - 1].shard - first_shard + 1) as usize];
        (0..).zip(&wanted).for_each(|(place, it)| places[(it.shard - first_shard) as usize] = place);
        let keep = |wanted: Wanted| Kept {
            hash: Header::hash(wanted.attempt),
            cells: runs[wanted.runs.start].start..runs[wanted.runs.end - 1].end,
            lists: wanted.runs.clone().map(|_| Vec::with_capacity(room)).collect(),
            is_flooded: false,
            wanted,
        };
        let (cells, kept) = (plan.solver.get().schedule().cells, wanted.into_iter().map(keep).collect());
        Self { plan, runs, cells, first_shard, places, kept, suspects: HashSet::new(), repeated: None }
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
        if kept.wanted.suspect.is_some_and(|it| it == Header::hash(kept.wanted.attempt - 1).word(given))
            && !self.suspects.insert(given)
        {
            self.repeated = Some(given);
        }
        let cell = reduce(signature, self.cells);
        if !kept.cells.contains(&cell) {
            return;
        }
        // Run `i` starts at cell `i * cells / runs`.
        let run = ((u64::from(cell) + 1) * self.runs.len() as u64 - 1) / u64::from(self.cells);
        let list = &mut kept.lists[run as usize - kept.wanted.runs.start];
        if list.len() == list.capacity() {
            kept.is_flooded = kept.is_flooded || find_collision(list, &mut 0);
            if kept.is_flooded {
                return;
            }
            list.reserve_exact(list.len() / 4 + 1);
        }
        list.push(signature);
    }

    /// Gives what came of each shard's runs, or a failure of the whole function.
    pub(super) fn solve(self, progress: &Option<Progress>) -> Result<Vec<(Wanted, Outcome)>, Failure> {
        if let Some(signature) = self.repeated {
            return Err(Failure::Collision(signature));
        }
        let (solver, all_runs) = (self.plan.solver.get(), self.plan.shards as usize * self.runs.len());
        let tasks: Vec<(&Run, &[u64], bool)> = (self.kept.iter())
            .flat_map(|kept| {
                self.runs[kept.wanted.runs.clone()]
                    .iter()
                    .zip(&kept.lists)
                    .map(|(run, list)| (run, &list[..], kept.is_flooded))
            })
            .collect();
        let Ok(solved) = solver.schedule().threads.run(tasks.len(), |task| {
            let (run, list, is_flooded) = tasks[task];
            progress.iter().for_each(|progress| progress(all_runs));
            // The other lists of a flooded shard may lack keys. The flooded one has a collision, wherever it is.
            let mut signature = 0;
            Ok::<_, Infallible>(match is_flooded {
                true if find_collision(list, &mut signature) => Err(Failure::Collision(signature.into())),
                true => Ok(Solved::default()),
                false => solver.solve_run(run, &[list], Goal::Codes),
            })
        });
        let mut solved = solved.into_iter();
        let outcome = |Kept { wanted, .. }: Kept| {
            let runs: Vec<Result<Solved, Failure>> = solved.by_ref().take(wanted.runs.len()).collect();
            (wanted, runs.into_iter().collect())
        };
        Ok(self.kept.into_iter().map(outcome).collect())
    }
}
