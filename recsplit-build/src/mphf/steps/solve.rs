//! The step from a task's signatures to its bytes.

use super::Job;
use super::block::{self, Kind};
use crate::Error;
use crate::mphf::{sieving::Sieving, task_bytes};
use recsplit_core::__writer::{KeyType, Shard};
use recsplit_engine::format::words::first_word;
use recsplit_engine::function::Assembled;
use recsplit_engine::tasks::{Failure, Goal};
use std::collections::BTreeMap;
use std::{io::Read, path::Path};

pub struct Solving<'a> {
    job: &'a Job,
    key_type: KeyType,
    only: Option<u32>,
    /// The contents of each task's blocks.
    tasks: BTreeMap<u32, Vec<Vec<u8>>>,
}

impl<'a> Solving<'a> {
    /// With `only`, the blocks of other tasks are passed over.
    pub fn new(job: &'a Job, key_type: KeyType, only: Option<u32>) -> Result<Self, Error> {
        match only.filter(|&task| task >= job.tasks()) {
            Some(task) => {
                Err(Error::option(format!("there is no shard {task}: the last is {}", job.tasks() - 1)))
            }
            None => Ok(Self { job, key_type, only, tasks: BTreeMap::new() }),
        }
    }

    pub fn read(&mut self, input: &mut dyn Read, path: &Path) -> Result<(), Error> {
        block::read(self.job, &mut self.key_type, (input, path), (&[Kind::Signatures], "sign"), |block| {
            if self.only.is_none_or(|only| only == block.task) {
                self.tasks.entry(block.task).or_default().push(block.content);
            }
            Ok(())
        })
    }

    /// Writes a block for each task, also if it fails.
    pub fn finish(self, mut write: impl FnMut(&[u8]) -> Result<(), Error>) -> Result<(), Error> {
        for (task, contents) in self.tasks {
            let (kind, content) = match solve(self.job, task, &contents) {
                Ok(content) => (Kind::Solved, content),
                Err(Failure::Collision(signature)) => (Kind::Collision, signature.to_le_bytes().into()),
                Err(Failure::Unlucky) => (Kind::Unlucky, Vec::new()),
                Err(Failure::Fatal(error)) => return Err(error),
            };
            let keys = contents.iter().map(|it| (it.len() / self.job.signature_len()) as u64).sum::<u64>();
            write(&block::encode(
                self.job,
                task,
                kind,
                self.key_type,
                &[&keys.to_le_bytes(), &content[..]].concat(),
            ))?;
        }
        Ok(())
    }
}

/// The bytes of a task or a shard.
pub fn solve(job: &Job, task: u32, contents: &[Vec<u8>]) -> Result<Vec<u8>, Failure> {
    let signatures = || contents.iter().flat_map(|content| content.chunks_exact(job.signature_len()));
    let mut content = Vec::new();
    if !job.plan.is_sharded() {
        let (signatures, solver) = (Vec::from_iter(signatures().map(first_word)), job.plan.solver.get());
        content.extend(task_bytes::encode(&solver.solve_task(
            &job.buckets(task),
            &[&signatures],
            Goal::Codes,
        )?));
        return Ok(content);
    }
    Sieving::new(&job.plan, usize::MAX, &None)?.solve(
        task..task + 1,
        &mut |sieve| {
            signatures().filter_map(<[u8]>::first_chunk).for_each(|&it| sieve.offer(u128::from_le_bytes(it)));
            Ok(())
        },
        &mut |_, attempt, Assembled { range, body, directory, .. }| {
            let mut record = [0; Shard::MOST_LEN];
            Shard { range, attempt, directory, ..Shard::default() }.write(&mut record);
            content.extend([&record, &body[..]].concat());
        },
    )?;
    Ok(content)
}
