//! Cutting the buckets into tasks, and solving those on several threads.

use super::kernel::{Goal, Solved, optimised::scatter};
use crate::signatures::kernel::optimised::positions;
use crate::threads::{Pool, Progress, SECONDS_WORTH_A_THREAD, Threads};
use crate::vector::Backend;
use crate::{Buffer, Error, ErrorKind, notice};
use std::sync::{Arc, Mutex, PoisonError};
use std::{mem::take, ops::Range};

/// A prefix is at most the top byte of a signature.
pub const MAX_PREFIXES: u32 = 256;
/// The most keys that are not cut into shards. Two of `n` signatures are equal with a chance of `n^2 / 2^65`: here once
/// in 32 attempts.
pub const MAX_KEYS: u32 = 1 << 30;
/// Longer searches need `allow_slow`. More than [`MAX_KEYS`] get that much longer.
const SLOW_SECONDS: f64 = 120.0;

const MOST_THREADS: usize = 1024;
/// What the search of one bucket takes, at most.
const BYTES_A_KEY_IN_A_BUCKET: usize = 32;
/// What a task takes for each key, whose signature it holds as read and as sorted, and for each bucket, which has a
/// cursor and its sizes in memory and for their file.
const BYTES_A_KEY_OR_BUCKET: u64 = 20;
/// However small the budget, a task may take this much.
const LEAST_TASK_BYTES: usize = 1 << 16;
/// Each task scans its whole prefix, which pays only if the search dwarfs the scan. So a prefix gets one task for each
/// 100 ns that a key's search takes.
const SCANS_A_SECOND: f64 = 1e7;
/// A long search alone is no reason for more tasks than this.
const MOST_TASKS_BY_TIME: u32 = 1024;
/// A search is checked first if it takes longer than both of these. The check reads every key once more, which would be
/// a large share of a quicker one.
const CHECK_FROM_SECONDS: f64 = 0.1;
const CHECK_FROM_SECONDS_A_KEY: f64 = 3e-7;

/// Buckets that lie in one prefix.
pub type Task = Range<u32>;

/// Shows every solved task, in order.
pub type Each<'a> = &'a dyn Fn(Visit<'_>) -> Result<(), Error>;
type Visit<'a> = &'a mut dyn FnMut(&Solved);

/// An [`Each`] of tasks that are in memory.
pub fn each_of(tasks: &[Solved]) -> impl Fn(Visit<'_>) -> Result<(), Error> {
    move |visit| {
        tasks.iter().for_each(visit);
        Ok(())
    }
}

#[derive(Debug)]
pub enum Failure {
    /// Two keys have this signature. They are equal, or another seed will separate them.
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
    pub buckets: u32,
    /// A power of two that divides `buckets`, so that a prefix of the signatures holds whole buckets.
    pub prefixes: u32,
    /// Only duplicates, or a hash that fails the keys, put more into a bucket.
    pub most_keys_a_bucket: usize,
    pub threads: Pool,
    /// Of one core.
    seconds: f64,
    /// Besides those that the threads need.
    tasks_a_prefix: u32,
    progress: Option<Progress>,
}

impl Schedule {
    pub(crate) fn new(
        [keys, buckets, prefixes]: [u32; 3],
        most_keys_a_bucket: usize,
        seconds: f64,
        resources: &Resources,
    ) -> Self {
        notice::tell_if_unoptimised(keys as usize, seconds);
        let small = prefixes == 1 && seconds < SECONDS_WORTH_A_THREAD;
        let mut threads = if small { Threads::Exactly(1) } else { resources.threads }.pool(seconds);
        threads.most = threads.most.min(MOST_THREADS);
        if let Some(memory) = resources.memory {
            threads.most =
                threads.most.min(memory / 2 / (BYTES_A_KEY_IN_A_BUCKET * most_keys_a_bucket)).max(1);
        }
        let by_time = (seconds / f64::from(keys.max(1)) * SCANS_A_SECOND) as u32;
        Self {
            keys,
            buckets,
            prefixes,
            most_keys_a_bucket,
            threads,
            seconds,
            tasks_a_prefix: by_time.min(MOST_TASKS_BY_TIME / prefixes),
            progress: resources.progress.clone(),
        }
    }

    /// Has about so many tasks, however long each is and however many threads there are.
    #[cfg(feature = "functions")]
    pub(crate) fn cut_into(&mut self, tasks: u32) {
        self.prefixes = self.prefixes.min(1 << tasks.max(1).ilog2());
        self.tasks_a_prefix = (tasks / self.prefixes).max(1);
        self.threads.most = self.threads.most.min((self.prefixes * self.tasks_a_prefix) as usize);
    }

    /// Cuts each prefix into at least `each` tasks, if it has as many buckets, and more if the search is long.
    pub fn tasks(&self, each: u32) -> Vec<Task> {
        let Self { buckets, prefixes, .. } = *self;
        let by_threads = (self.threads.most as u32).div_ceil(prefixes);
        let each = each.max(by_threads).max(self.tasks_a_prefix).min(buckets / prefixes);
        let count = u64::from(each * prefixes);
        let start = |task: u64| (task * u64::from(buckets) / count) as u32;
        (0..count).map(|task| start(task)..start(task + 1)).collect()
    }

    /// Tasks so short that one on every thread fits half of `memory`.
    pub fn tasks_within(&self, memory: usize) -> Vec<Task> {
        let share = (memory / 2 / self.threads.most).max(LEAST_TASK_BYTES);
        self.tasks((self.bytes_to_solve(self.buckets / self.prefixes)).div_ceil(share as u64) as u32)
    }

    /// The memory of a task of so many buckets.
    fn bytes_to_solve(&self, buckets: u32) -> u64 {
        BYTES_A_KEY_OR_BUCKET
            * (u64::from(self.keys) * u64::from(buckets) / u64::from(self.buckets) + u64::from(buckets))
    }

    /// What all threads take, while each solves such a task.
    pub fn working_memory(&self, task: &Task) -> u64 {
        let in_a_bucket = (BYTES_A_KEY_IN_A_BUCKET * self.most_keys_a_bucket) as u64;
        self.threads.most as u64 * self.bytes_to_solve(task.len() as u32).max(in_a_bucket)
    }

    /// Calls `solve` for each task. Before a long search, that is also done to check every task, so
    /// that a duplicate key is an immediate error.
    pub fn each_task(
        &self,
        tasks: &[Task],
        goal: Goal,
        solve: &(dyn Fn(usize, Goal) -> Result<Solved, Failure> + Sync),
    ) -> Result<Vec<Solved>, Failure> {
        let pass = |goal: Goal| {
            self.threads.run(tasks.len(), |task| {
                let solved = solve(task, goal)?;
                if let Some(progress) = self.progress.as_ref().filter(|_| goal != Goal::Check) {
                    progress(tasks.len());
                }
                Ok(solved)
            })
        };
        if self.seconds > CHECK_FROM_SECONDS.max(CHECK_FROM_SECONDS_A_KEY * f64::from(self.keys)) {
            pass(Goal::Check)?;
        }
        pass(goal)
    }
}

/// An algorithm, with a plan for some number of keys.
pub trait Solve: Sync {
    fn schedule(&self) -> &Schedule;

    /// Solves one task, from its own signatures and any others of its prefix.
    fn solve_task(&self, task: &Task, signatures: &[&[u64]], goal: Goal) -> Result<Solved, Failure>;
}

/// Each share of the signatures is scattered into the schedule's prefixes.
pub fn solve_in_memory(
    solver: &dyn Solve,
    mut shares: Vec<Vec<Buffer<u64>>>,
    goal: Goal,
) -> Result<Vec<Solved>, Failure> {
    let (schedule, tasks) = (solver.schedule(), solver.schedule().tasks(1));
    // A prefix's last task frees it, since freeing all at the end would keep the other threads idle.
    let mut own = Vec::with_capacity(tasks.len());
    for at in 0..schedule.prefixes as usize {
        let prefix: Arc<[Buffer<u64>]> = shares.iter_mut().map(|share| take(&mut share[at])).collect();
        let count = tasks.len() / schedule.prefixes as usize;
        own.extend((0..count).map(|_| Mutex::new(Arc::clone(&prefix))));
    }
    schedule.each_task(&tasks, goal, &|task, goal| {
        let mut own = own[task].lock().unwrap_or_else(PoisonError::into_inner);
        let prefix = if goal == Goal::Check { Arc::clone(&own) } else { take(&mut *own) };
        solver.solve_task(&tasks[task], &prefix.iter().map(|share| &share[..]).collect::<Vec<&[u64]>>(), goal)
    })
}

/// `None` if another hash is needed.
pub fn solve_all(solver: &dyn Solve, signatures: &[u64], goal: Goal) -> Result<Option<Vec<Solved>>, Error> {
    let count = solver.schedule().prefixes;
    let mut prefixes = vec![Buffer::new(); count as usize];
    scatter(signatures, count, 0, &mut prefixes);
    match solve_in_memory(solver, vec![prefixes], goal) {
        Ok(tasks) => Ok(Some(tasks)),
        Err(Failure::Fatal(error)) => Err(error),
        Err(Failure::Collision(_) | Failure::Unlucky) => Ok(None),
    }
}

/// Solved tasks, and the number of the signature in each slot.
type InOrder = (Vec<Solved>, Vec<u32>);

/// `None` if another hash is needed.
pub fn solve_in_order(solver: &dyn Solve, signatures: &[u64]) -> Result<Option<InOrder>, Error> {
    let Some(mut tasks) = solve_all(solver, signatures, Goal::CodesAndOrder)? else { return Ok(None) };
    let mut by_slot = Vec::with_capacity(signatures.len());
    tasks.iter_mut().for_each(|task| by_slot.extend_from_slice(&take(&mut task.order)));
    Ok(Some((tasks, positions(&by_slot, signatures).into())))
}
