//! Solves a plan's buckets in runs, and merges the runs. The bytes do not depend on how it is cut.

use super::Plan;
use super::kernel::{Backend, Goal, Job, Merge, Outcome, Solved, Survey, optimised};
use crate::boundary::Slice;
use crate::format::{directory::Directory, shape::Shape};
use crate::threads::{Pool, Progress, Threads};
use crate::{Buffer, Error, ErrorKind};
use std::ops::Range;

/// Buckets that lie in one partition.
pub type Run = Range<u32>;

#[derive(Debug)]
pub enum Failure {
    /// Two keys have this signature. They are equal, or another seed will part them.
    Collision(u64),
    /// Another seed will do better.
    Unlucky,
    Fatal(Error),
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::Fatal(error)
    }
}

/// A finished function.
#[derive(Debug)]
pub struct Function {
    pub range: u32,
    pub shape: Shape,
    pub directory: Directory,
    /// Padded.
    pub bytes: Vec<u8>,
}

#[allow(missing_debug_implementations)] // It holds a closure.
pub struct Solver {
    pub plan: Plan,
    pub threads: Pool,
    pub backend: Backend,
    pub progress: Option<Progress>,
    seconds: f64,
}

impl Solver {
    pub fn new(plan: Plan, threads: Threads, allow_slow: bool) -> Result<Self, Error> {
        let seconds = plan.search_seconds();
        plan.admit(seconds, allow_slow)?;
        // Starting a thread takes longer than a small function does.
        let small = plan.partitions == 1 && seconds < 1e-3;
        let threads = if small { Threads::Exactly(1) } else { threads }.pool(seconds);
        let backend = Backend::ALL.into_iter().rfind(|backend| backend.is_available());
        Ok(Self { plan, threads, backend: backend.unwrap_or(Backend::Portable), progress: None, seconds })
    }

    /// Cuts each partition into at least `pieces` runs, and more if the search is long.
    pub fn runs(&self, pieces: u32) -> Vec<Run> {
        let Plan { buckets, partitions, .. } = self.plan;
        // Each piece scans its whole partition, which pays only if the search dwarfs the scan.
        let by_time = (self.seconds / f64::from(self.plan.keys.max(1)) * 1e7) as u32;
        let by_threads = (self.threads.most.min(1024) as u32).div_ceil(partitions);
        let pieces = pieces.max(by_threads).max(by_time.min(1024 / partitions)).min(buckets / partitions);
        let count = u64::from(pieces * partitions);
        let start = |run: u64| (run * u64::from(buckets) / count) as u32;
        (0..count).map(|run| start(run)..start(run + 1)).collect()
    }

    /// Calls `solve` for each run. Before a long search, that is also done to check every run, so
    /// that a duplicate key is an immediate error.
    pub fn each_run<T: Send>(
        &self,
        runs: &[Run],
        goal: Goal,
        solve: impl Fn(usize, Goal) -> Result<T, Failure> + Sync,
    ) -> Result<Vec<T>, Failure> {
        let pass = |goal: Goal| {
            self.threads.run(runs.len(), |run| {
                let solved = solve(run, goal)?;
                if let Some(progress) = self.progress.as_ref().filter(|_| goal != Goal::Check) {
                    progress(runs.len());
                }
                Ok(solved)
            })
        };
        if self.seconds > 0.1 && self.seconds > 3e-7 * f64::from(self.plan.keys) {
            pass(Goal::Check)?;
        }
        pass(goal)
    }

    /// Solves one run, from signatures that include all of its own.
    pub fn solve_run(&self, run: &Run, signatures: &[&[u64]], goal: Goal) -> Result<Solved, Failure> {
        let job = Job {
            shape: &self.plan.shape,
            slots_by_keys: self.plan.slots_by_keys[..].into(),
            buckets: self.plan.buckets,
            first_bucket: run.start,
            end_bucket: run.end,
            backend: self.backend.or_portable(),
            goal,
        };
        let signatures: Vec<Slice<'_, u64>> = signatures.iter().map(|&share| share.into()).collect();
        let mut solved = Solved::default();
        match optimised::solve(&job, &signatures, &mut solved) {
            Outcome::Solved => Ok(solved),
            Outcome::Collision(signature) => Err(Failure::Collision(signature)),
            Outcome::Unlucky => Err(Failure::Unlucky),
        }
    }

    /// Solves in memory. Each share of the signatures is scattered into the plan's partitions.
    pub fn solve(&self, shares: &[Vec<Buffer<u64>>], goal: Goal) -> Result<(Function, Vec<Solved>), Failure> {
        let runs = self.runs(1);
        let solved = self.each_run(&runs, goal, |run, goal| {
            let partition = runs[run].start / (self.plan.buckets / self.plan.partitions);
            let signatures: Vec<&[u64]> = shares.iter().map(|share| &share[partition as usize][..]).collect();
            self.solve_run(&runs[run], &signatures, goal)
        })?;
        let function = self.merge(&|visit| {
            solved.iter().for_each(visit);
            Ok(())
        })?;
        Ok((function, solved))
    }

    /// Joins the runs, which `each` shows in order. It is called twice.
    pub fn merge(&self, each: &dyn Fn(Visit<'_>) -> Result<(), Error>) -> Result<Function, Error> {
        let mut survey = Survey::default();
        each(&mut |solved| optimised::survey(&mut survey, solved))?;
        let mut merge = Merge::default();
        if !optimised::start_merge(&survey, &mut merge) {
            let message = "the function would be larger than 512 MiB: raise bucket_size";
            return Err(Error::new(ErrorKind::TooLarge, message));
        }
        each(&mut |solved| optimised::append(&mut merge, solved))?;
        let directory = optimised::finish_merge(&mut merge);
        let mut shape = self.plan.shape;
        shape.trim(survey.fewest_bits.len() as u32 - 1);
        Ok(Function { range: merge.slots, shape, directory, bytes: merge.bytes.into() })
    }
}

type Visit<'a> = &'a mut dyn FnMut(&Solved);
