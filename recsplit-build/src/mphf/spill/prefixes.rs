//! The signatures of a function without shards, in one pile for each top byte.

use crate::Error;
use crate::output::Piles;
use recsplit_engine::format::{mix::reduce, words::first_word};
use recsplit_engine::tasks::{MAX_PREFIXES, Schedule, Task};
use std::path::Path;

/// What the buffers of piles of signatures take: a quarter of the budget, but no more than gains time.
pub fn buffers(memory: usize) -> usize {
    (memory / 4).min(32 << 20)
}

pub struct ByPrefix(pub Piles);

impl ByPrefix {
    pub fn new(directory: &Path, memory: usize) -> Self {
        Self(Piles::new(directory.join("signatures"), MAX_PREFIXES as usize, buffers(memory)))
    }

    #[inline]
    pub fn push(&mut self, signature: u64) -> Result<(), Error> {
        self.0.push(reduce(signature, MAX_PREFIXES) as usize, [&signature.to_le_bytes()])
    }

    /// The signatures of a task, and whether they are all. A flood of duplicates is cut short, so that it
    /// stays within the budget.
    pub fn read(&self, schedule: &Schedule, task: &Task) -> Result<(Vec<u64>, bool), Error> {
        let (prefix, buckets) =
            (|it: u32| u64::from(it) * u64::from(MAX_PREFIXES), u64::from(schedule.buckets));
        let expected = (task.len() as u64 * u64::from(schedule.keys) / buckets) as usize;
        let mut signatures = Vec::with_capacity(expected + expected / 8);
        let flood = 2 * (expected + schedule.most_keys_a_bucket);
        for prefix in prefix(task.start) / buckets..prefix(task.end).div_ceil(buckets) {
            self.0.read(prefix as usize, |chunk| {
                if signatures.len() <= flood {
                    let all = chunk.chunks_exact(8).map(first_word);
                    signatures.extend(all.filter(|&it| task.contains(&reduce(it, schedule.buckets))));
                }
                Ok(chunk.len() / 8 * 8)
            })?;
        }
        let whole = signatures.len() <= flood;
        Ok((signatures, whole))
    }
}
