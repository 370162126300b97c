//! Running tasks on several cores, without taking those of other compilers.
//!
//! Threads take the next task from one counter, so a slow task holds up no other. In a build, Cargo's jobs share the
//! cores. So the calling thread always works, and before each of its tasks it asks whether a core has come free for one
//! more.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Mutex};
use std::{env, thread};

/// Only a search of this many seconds is worth a core that another job may be using.
const LONG_SECONDS: f64 = 1.0;
/// Starting a thread takes some 50 microseconds, which is a twentieth of this.
pub const SECONDS_WORTH_A_THREAD: f64 = 1e-3;

/// Asks for a free core, which is given back when the answer is dropped.
pub type Ask = fn() -> Option<Box<dyn Send>>;

/// For a build whose cores cannot be asked for.
pub const ALWAYS_FREE: Ask = || Some(Box::new(()));

/// Told of each task that is done, and how many there are.
pub type Progress = Arc<dyn Fn(usize) + Send + Sync>;

/// How many threads a construction may use.
#[derive(Clone, Copy, Debug)]
pub enum Threads {
    Exactly(usize),
    EveryCore,
    /// In a build, one more for each core that is free.
    AsGranted(Ask),
    /// Likewise, but only for a long search.
    OnlyIfLong(Ask),
}

/// The threads of one construction.
#[derive(Clone, Copy, Debug)]
pub struct Pool {
    pub most: usize,
    ask: Ask,
}

/// The machine's cores, or Cargo's `-j` if that is less and Cargo tells it.
fn cores() -> usize {
    let cores = thread::available_parallelism().map_or(1, usize::from);
    let jobs = |name: &str| env::var(name).ok()?.parse::<usize>().ok();
    jobs("NUM_JOBS").or_else(|| jobs("CARGO_BUILD_JOBS")).map_or(cores, |jobs| jobs.clamp(1, cores))
}

impl Threads {
    /// The threads for a search that one core finishes in `seconds`.
    pub fn pool(self, seconds: f64) -> Pool {
        match self {
            Self::Exactly(most) => Pool { most, ask: ALWAYS_FREE },
            Self::EveryCore => Pool { most: cores(), ask: ALWAYS_FREE },
            Self::AsGranted(ask) => Pool { most: cores(), ask },
            Self::OnlyIfLong(ask) => Pool { most: if seconds < LONG_SECONDS { 1 } else { cores() }, ask },
        }
    }
}

impl Pool {
    /// Runs tasks `0..count`, and gives their results in order, or else the error of the first to fail.
    pub fn run<T: Send, E: Send>(
        self,
        count: usize,
        task: impl Fn(usize) -> Result<T, E> + Sync,
    ) -> Result<Vec<T>, E> {
        let results: Vec<Mutex<Option<Result<T, E>>>> = (0..count).map(|_| Mutex::new(None)).collect();
        self.each(count, &|number| {
            let result = task(number);
            let succeeded = result.is_ok();
            if let Ok(mut slot) = results[number].lock() {
                *slot = Some(result);
            }
            succeeded
        });
        // Tasks start in order and all finish, so the first failure is the same for any thread count.
        results.into_iter().map_while(|slot| slot.into_inner().ok()?).collect()
    }

    fn each(self, count: usize, task: &(dyn Fn(usize) -> bool + Sync)) {
        let next = AtomicUsize::new(0);
        // Runs a task, and tells whether more may be left.
        let step = || {
            let number = next.fetch_add(1, Relaxed);
            if number < count && !task(number) {
                next.store(count, Relaxed);
            }
            number < count
        };
        thread::scope(|scope| {
            let mut threads = 1;
            loop {
                // Before every task, since a core may have come free.
                while threads < self.most.min(count.saturating_sub(next.load(Relaxed))) {
                    let Some(core) = (self.ask)() else { break };
                    // If a thread cannot start, the others do its share.
                    let _ = thread::Builder::new().spawn_scoped(scope, move || {
                        while step() {}
                        drop(core);
                    });
                    threads += 1;
                }
                if !step() {
                    break;
                }
            }
        });
    }
}

#[test]
fn without_a_jobserver_only_a_long_search_gets_threads() {
    assert_eq!([0.9, 1.1].map(|seconds| Threads::OnlyIfLong(ALWAYS_FREE).pool(seconds).most), [1, cores()]);
}
