//! Running tasks on the cores that Cargo grants.

use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::{env, thread};

/// Cargo tells a build script its share in `NUM_JOBS`, and a macro nothing.
pub fn granted() -> usize {
    let cores = thread::available_parallelism().map_or(1, usize::from);
    let jobs = |name: &str| env::var(name).ok()?.parse::<usize>().ok();
    jobs("NUM_JOBS").or_else(|| jobs("CARGO_BUILD_JOBS")).map_or(cores, |jobs| jobs.clamp(1, cores))
}

/// Runs tasks `0..count`, and gives their results in order, or else the error of the first to fail.
pub fn run<T: Send, E: Send>(
    threads: usize,
    count: usize,
    task: impl Fn(usize) -> Result<T, E> + Sync,
) -> Result<Vec<T>, E> {
    let results: Vec<Mutex<Option<Result<T, E>>>> = (0..count).map(|_| Mutex::new(None)).collect();
    each(threads, count, &|number| {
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

fn each(threads: usize, count: usize, task: &(dyn Fn(usize) -> bool + Sync)) {
    let next = AtomicUsize::new(0);
    let work = || {
        let take = || Some(next.fetch_add(1, Relaxed)).filter(|&number| number < count);
        while let Some(number) = take() {
            if !task(number) {
                next.store(count, Relaxed);
            }
        }
    };
    thread::scope(|scope| {
        for _ in 1..threads.min(count) {
            // If a thread cannot start, the others do its share.
            let _ = thread::Builder::new().spawn_scoped(scope, work);
        }
        work();
    });
}
