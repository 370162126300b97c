//! The signatures of a function without shards, in one file for each top byte.

use super::files::{self, Files, Writer};
use crate::Error;
use recsplit_engine::format::{mix::reduce, words::first_word};
use recsplit_engine::tasks::{MAX_PREFIXES, Schedule, Task};
use std::path::Path;

fn files(directory: &Path) -> Files<8> {
    Files(directory.join("signatures"))
}

pub struct ByPrefix(Writer<8>);

impl ByPrefix {
    pub fn new(directory: &Path, memory: usize) -> Result<Self, Error> {
        files(directory).writer(MAX_PREFIXES as usize, memory).map(Self)
    }

    #[inline]
    pub fn push(&mut self, signature: u64) -> Result<(), Error> {
        self.0.push(reduce(signature, MAX_PREFIXES) as usize, signature.to_le_bytes())
    }

    pub fn finish(self) -> Result<(), Error> {
        self.0.finish()
    }
}

pub fn remove(directory: &Path) -> Result<(), Error> {
    (0..MAX_PREFIXES as usize).try_for_each(|prefix| files(directory).remove(prefix))
}

/// The signatures of a task, and whether they are all. A flood of duplicates is cut short, so that it
/// stays within the budget.
pub fn read(directory: &Path, schedule: &Schedule, task: &Task) -> Result<(Vec<u64>, bool), Error> {
    let prefix = |bucket: u32| u64::from(bucket) * u64::from(MAX_PREFIXES);
    let prefixes =
        prefix(task.start) / u64::from(schedule.buckets)..prefix(task.end).div_ceil(schedule.buckets.into());
    let expected = (task.len() as u64 * u64::from(schedule.keys) / u64::from(schedule.buckets)) as usize;
    let mut signatures = Vec::with_capacity(expected + expected / 8);
    let flood = 2 * (expected + schedule.most_keys_a_bucket);
    for prefix in prefixes {
        files::read(&files(directory).path(prefix as usize), |chunk| {
            let all = chunk.chunks_exact(8).map(first_word);
            signatures.extend(all.filter(|&signature| task.contains(&reduce(signature, schedule.buckets))));
            Ok(signatures.len() <= flood)
        })?;
    }
    let whole = signatures.len() <= flood;
    Ok((signatures, whole))
}
