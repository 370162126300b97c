//! Cutting the cells into runs, and solving those on several threads.

use super::kernel::{Goal, Solved, optimised::scatter};
use crate::signatures::kernel::optimised::positions;
use crate::threads::{Pool, Progress, SECONDS_WORTH_A_THREAD, Threads};
use crate::vector::Backend;
use crate::{Buffer, Error, ErrorKind, notice};
use std::sync::{Arc, Mutex, PoisonError};
use std::{mem::take, ops::Range};

pub const MAX_PARTITIONS: u32 = 256;
/// The most keys that are not cut into shards.
pub const MAX_KEYS: u32 = 1 << 30;
/// Longer searches need `allow_slow`. More than [`MAX_KEYS`] get that much longer.
const SLOW_SECONDS: f64 = 120.0;

const MOST_THREADS: usize = 1024;
/// What the search of one cell takes, at most.
const BYTES_A_KEY_IN_A_CELL: usize = 32;

/// Cells that lie in one partition.
pub type Run = Range<u32>;

/// Shows every solved run, in order.
pub type Each<'a> = &'a dyn Fn(Visit<'_>) -> Result<(), Error>;
type Visit<'a> = &'a mut dyn FnMut(&Solved);

/// An [`Each`] of runs that are in memory.
pub fn each_of(runs: &[Solved]) -> impl Fn(Visit<'_>) -> Result<(), Error> {
    move |visit| {
        runs.iter().for_each(visit);
        Ok(())
    }
}

#[derive(Debug)]
pub enum Failure {
    /// Two keys have this signature. They are equal, or another seed will part them.
    Collision(u128),
    /// Another seed will do better.
    Unlucky,
    Fatal(Error),
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::Fatal(error)
    }
}

/// What a construction may use. None of it changes the bytes.
#[derive(Clone)]
#[allow(missing_debug_implementations)] // It holds a closure.
pub struct Resources {
    pub threads: Threads,
    pub backend: Option<Backend>,
    pub progress: Option<Progress>,
    pub allow_slow: bool,
    /// The budget in bytes, if there is one.
    pub memory: Option<usize>,
    /// The keys of the whole function, where a search is for one shard.
    pub all_keys: Option<u64>,
}

impl Resources {
    /// Refuses a search of minutes, or announces it if it is allowed.
    pub(crate) fn admit(
        &self,
        keys: u32,
        seconds: f64,
        options: &dyn Fn() -> String,
        advice: &str,
    ) -> Result<(), Error> {
        let seconds = self.all_keys.map_or(seconds, |all| seconds * all as f64 / f64::from(keys));
        let keys = self.all_keys.unwrap_or(keys.into());
        if seconds <= SLOW_SECONDS * (keys as f64 / f64::from(MAX_KEYS)).max(1.0) {
            return Ok(());
        }
        let (amount, unit) = match seconds / 60.0 {
            minutes if minutes < 120.0 => (minutes, "minutes"),
            minutes if minutes < 48.0 * 60.0 => (minutes / 60.0, "hours"),
            minutes => (minutes / (24.0 * 60.0), "days"),
        };
        let estimate =
            format!("{keys} keys at {} take an estimated {amount:.0} {unit} of processor time", options());
        if !self.allow_slow {
            return Err(Error::new(
                ErrorKind::TooSlow,
                format!("{estimate}: {advice}; or set allow_slow to wait"),
            ));
        }
        notice::tell(&estimate);
        Ok(())
    }
}

#[allow(missing_debug_implementations)] // It holds a closure.
pub struct Schedule {
    pub keys: u32,
    pub cells: u32,
    /// A power of two that divides `cells`, so that a prefix of the signatures holds whole cells.
    pub partitions: u32,
    /// Only duplicates, or a hash that fails the keys, put more into a cell.
    pub most_keys_a_cell: usize,
    pub threads: Pool,
    /// Of one core.
    seconds: f64,
    progress: Option<Progress>,
}

impl Schedule {
    pub(crate) fn new(
        [keys, cells, partitions]: [u32; 3],
        most_keys_a_cell: usize,
        seconds: f64,
        resources: &Resources,
    ) -> Self {
        notice::tell_if_unoptimised(keys as usize, seconds);
        let small = partitions == 1 && seconds < SECONDS_WORTH_A_THREAD;
        let mut threads = if small { Threads::Exactly(1) } else { resources.threads }.pool(seconds);
        threads.most = threads.most.min(MOST_THREADS);
        if let Some(memory) = resources.memory {
            threads.most = threads.most.min(memory / 2 / (BYTES_A_KEY_IN_A_CELL * most_keys_a_cell)).max(1);
        }
        Self {
            keys,
            cells,
            partitions,
            most_keys_a_cell,
            threads,
            seconds,
            progress: resources.progress.clone(),
        }
    }

    /// Cuts each partition into at least `pieces` runs, if it has as many cells, and more if the search is long.
    pub fn runs(&self, pieces: u32) -> Vec<Run> {
        let Self { cells, partitions, .. } = *self;
        // Each piece scans its whole partition, which pays only if the search dwarfs the scan.
        let by_time = (self.seconds / f64::from(self.keys.max(1)) * 1e7) as u32;
        let by_threads = (self.threads.most as u32).div_ceil(partitions);
        let pieces = pieces.max(by_threads).max(by_time.min(1024 / partitions)).min(cells / partitions);
        let count = u64::from(pieces * partitions);
        let start = |run: u64| (run * u64::from(cells) / count) as u32;
        (0..count).map(|run| start(run)..start(run + 1)).collect()
    }

    /// Runs so short that one on every thread fits half of `memory`.
    pub fn runs_within(&self, memory: usize) -> Vec<Run> {
        let share = (memory / 2 / self.threads.most).max(1 << 16);
        self.runs((self.bytes_to_solve(self.cells / self.partitions)).div_ceil(share as u64) as u32)
    }

    /// Signatures as read and as sorted; a cursor, the sizes and their file for each cell.
    fn bytes_to_solve(&self, cells: u32) -> u64 {
        20 * (u64::from(self.keys) * u64::from(cells) / u64::from(self.cells) + u64::from(cells))
    }

    /// What all threads take, while each solves such a run.
    pub fn working_memory(&self, run: &Run) -> u64 {
        let in_a_cell = (BYTES_A_KEY_IN_A_CELL * self.most_keys_a_cell) as u64;
        self.threads.most as u64 * self.bytes_to_solve(run.len() as u32).max(in_a_cell)
    }

    /// Calls `solve` for each run. Before a long search, that is also done to check every run, so
    /// that a duplicate key is an immediate error.
    pub fn each_run(
        &self,
        runs: &[Run],
        goal: Goal,
        solve: &(dyn Fn(usize, Goal) -> Result<Solved, Failure> + Sync),
    ) -> Result<Vec<Solved>, Failure> {
        let pass = |goal: Goal| {
            self.threads.run(runs.len(), |run| {
                let solved = solve(run, goal)?;
                if let Some(progress) = self.progress.as_ref().filter(|_| goal != Goal::Check) {
                    progress(runs.len());
                }
                Ok(solved)
            })
        };
        if self.seconds > 0.1 && self.seconds > 3e-7 * f64::from(self.keys) {
            pass(Goal::Check)?;
        }
        pass(goal)
    }
}

/// An algorithm, with a plan for some number of keys.
pub trait Solve: Sync {
    fn schedule(&self) -> &Schedule;

    /// Solves one run, from its own signatures and any others of its partition.
    fn solve_run(&self, run: &Run, signatures: &[&[u64]], goal: Goal) -> Result<Solved, Failure>;
}

/// Each share of the signatures is scattered into the schedule's partitions.
pub fn solve_in_memory(
    solver: &dyn Solve,
    mut shares: Vec<Vec<Buffer<u64>>>,
    goal: Goal,
) -> Result<Vec<Solved>, Failure> {
    let (schedule, runs) = (solver.schedule(), solver.schedule().runs(1));
    // A partition's last run frees it, since freeing all at the end would keep the other threads idle.
    let mut own = Vec::with_capacity(runs.len());
    for at in 0..schedule.partitions as usize {
        let partition: Arc<[Buffer<u64>]> = shares.iter_mut().map(|share| take(&mut share[at])).collect();
        let count = runs.len() / schedule.partitions as usize;
        own.extend((0..count).map(|_| Mutex::new(Arc::clone(&partition))));
    }
    schedule.each_run(&runs, goal, &|run, goal| {
        let mut own = own[run].lock().unwrap_or_else(PoisonError::into_inner);
        let partition = if goal == Goal::Check { Arc::clone(&own) } else { take(&mut *own) };
        solver.solve_run(&runs[run], &partition.iter().map(|share| &share[..]).collect::<Vec<&[u64]>>(), goal)
    })
}

/// Solved runs, and the number of the signature in each slot.
type InOrder = (Vec<Solved>, Vec<u32>);

/// `None` if another hash is needed.
pub fn solve_in_order(solver: &dyn Solve, signatures: &[u64]) -> Result<Option<InOrder>, Error> {
    let count = solver.schedule().partitions;
    let mut partitions = vec![Buffer::new(); count as usize];
    scatter(signatures, count, 0, &mut partitions);
    match solve_in_memory(solver, vec![partitions], Goal::CodesAndOrder) {
        Ok(mut runs) => {
            let mut by_slot = Vec::with_capacity(signatures.len());
            runs.iter_mut().for_each(|run| by_slot.extend_from_slice(&take(&mut run.order)));
            Ok(Some((runs, positions(&by_slot, signatures).into())))
        }
        Err(Failure::Fatal(error)) => Err(error),
        Err(Failure::Collision(_) | Failure::Unlucky) => Ok(None),
    }
}
