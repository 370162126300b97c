//! Solves a plan's buckets in tasks, and merges the tasks.

use super::Plan;
use super::kernel::{Job, Merge, Outcome, Survey, optimised};
use crate::boundary::Slice;
use crate::format::{directory::Directory, shape::Shape};
use crate::tasks::{Each, Failure, Goal, Resources, Schedule, Solve, Solved, Task, each_of, solve_in_order};
use crate::vector::kernel::{Available, Backend};
use crate::{Error, ErrorKind};

/// A finished function.
#[derive(Debug)]
pub struct Function {
    pub range: u32,
    pub shape: Shape,
    pub directory: Directory,
    /// Padded.
    pub bytes: Vec<u8>,
}

/// The codes of the tasks so far, where they will stay.
#[derive(Debug)]
pub struct Surveyed(Survey);

impl Surveyed {
    /// With room for the whole function, since not every allocator grows a block without a copy.
    pub fn new(plan: &Plan) -> Self {
        // Two bits a key and a byte a bucket, up to the 512 MiB that 32-bit positions reach.
        let bytes = (u64::from(plan.keys) / 4 + u64::from(plan.buckets)).min(1 << 29) as usize;
        Self(Survey { bytes: Vec::with_capacity(bytes).into(), ..Survey::default() })
    }

    pub fn push(&mut self, solved: &Solved) {
        optimised::survey(&mut self.0, solved);
    }
}

#[allow(missing_debug_implementations)] // It holds a closure.
pub struct Solver {
    pub plan: Plan,
    pub(crate) schedule: Schedule,
    backend: Available,
}

impl Solver {
    pub fn new(plan: Plan, resources: &Resources) -> Result<Self, Error> {
        let (seconds, Plan { keys, parameters: it, .. }) = (plan.search_seconds(), &plan);
        let options = || format!("leaf_size {} and bucket_size {}", it.leaf_size, it.bucket_size);
        resources.admit(
            *keys,
            seconds,
            &options,
            "each step down in leaf_size is about three times quicker",
        )?;
        Ok(Self::unrefused(plan, seconds, resources))
    }

    /// For a search that takes one core so many `seconds`, however many they are.
    pub(crate) fn unrefused(plan: Plan, seconds: f64, resources: &Resources) -> Self {
        let schedule = Schedule::new(
            [plan.keys, plan.buckets, plan.prefixes],
            plan.slots_by_keys.len(),
            seconds,
            resources,
        );
        Self { plan, schedule, backend: Backend::choose(resources.backend) }
    }

    pub(crate) fn job(&self, task: &Task, goal: Goal) -> Job<'_> {
        Job {
            shape: &self.plan.shape,
            slots_by_keys: self.plan.slots_by_keys[..].into(),
            buckets: self.plan.buckets,
            first_bucket: task.start,
            end_bucket: task.end,
            backend: self.backend,
            goal,
        }
    }

    /// Solves signatures that are in memory, and also gives their numbers by slot. `None` if they do not suit it.
    pub(crate) fn solve_in_order(&self, signatures: &[u64]) -> Result<Option<(Function, Vec<u32>)>, Error> {
        let Some((tasks, rows)) = solve_in_order(self, signatures)? else { return Ok(None) };
        let mut surveyed = Surveyed::new(&self.plan);
        tasks.iter().for_each(|task| surveyed.push(task));
        Ok(Some((self.merge(surveyed, &each_of(&tasks))?, rows)))
    }

    /// Joins the tasks that `survey` has taken, and needs their sizes again for that.
    pub fn merge(&self, Surveyed(mut survey): Surveyed, sizes: Each<'_>) -> Result<Function, Error> {
        let mut merge = Merge::default();
        if !optimised::start_merge(&mut survey, &mut merge) {
            let message = "the function would be larger than 512 MiB: raise bucket_size";
            return Err(Error::new(ErrorKind::TooLarge, message));
        }
        sizes(&mut |solved| optimised::append(&mut merge, solved))?;
        let directory = optimised::finish_merge(&mut merge);
        let mut shape = self.plan.shape;
        shape.trim(survey.fewest_bits.len() as u32 - 1);
        Ok(Function { range: merge.slots, shape, directory, bytes: merge.bytes.into() })
    }
}

impl Solve for Solver {
    fn schedule(&self) -> &Schedule {
        &self.schedule
    }

    fn solve_task(&self, task: &Task, signatures: &[&[u64]], goal: Goal) -> Result<Solved, Failure> {
        let signatures: Vec<Slice<'_, u64>> = signatures.iter().map(|&share| share.into()).collect();
        let mut solved = Solved::default();
        result(optimised::solve(&self.job(task, goal), &signatures, &mut solved)).map(|()| solved)
    }
}

pub(crate) fn result(outcome: Outcome) -> Result<(), Failure> {
    match outcome {
        Outcome::Solved => Ok(()),
        Outcome::Collision(signature) => Err(Failure::Collision(signature.into())),
        Outcome::Unlucky => Err(Failure::Unlucky),
    }
}
