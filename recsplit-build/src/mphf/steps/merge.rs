//! The step from solved tasks to the function.

use super::block::{self, Block, Kind};
use super::{Job, solve::solve};
use crate::mphf::task_bytes;
use crate::{Error, Mphf};
use recsplit_core::__writer::{KeyType, Shard};
use recsplit_engine::format::shape::MAX_BUCKET_SLOTS;
use recsplit_engine::function::{Assembled, Joined, Solver};
use recsplit_engine::tasks::{Failure, Solved, each_of};
use std::collections::HashMap;
use std::{io::Read, path::Path};

pub enum Merged {
    Function(Vec<u8>),
    /// The next attempt is needed, unless two keys with this signature are equal.
    Failed(Option<u128>),
}

pub struct Merger<'a> {
    job: &'a Job,
    key_type: KeyType,
    /// Tasks that came before their turn.
    early: HashMap<u32, Vec<u8>>,
    next: u32,
    keys: u64,
    tasks: Vec<Solved>,
    joined: Joined<'a>,
    failed: Option<Option<u128>>,
}

fn damaged(task: u32) -> Error {
    Error::input(format!("the block of shard {task} is malformed"))
}

impl<'a> Merger<'a> {
    /// Without a `key_type`, the blocks tell it.
    pub fn new(job: &'a Job, key_type: KeyType) -> Self {
        let joined = Joined::new(&job.plan, job.attempt, KeyType::NotRecorded);
        Self {
            job,
            key_type,
            early: HashMap::new(),
            next: 0,
            keys: 0,
            tasks: Vec::new(),
            joined,
            failed: None,
        }
    }

    pub fn read(&mut self, input: &mut dyn Read, path: &Path) -> Result<(), Error> {
        let (kinds, mut key_type) = ([Kind::Solved, Kind::Collision, Kind::Unlucky], self.key_type);
        block::read(self.job, &mut key_type, (input, path), (&kinds, "solve"), |block| self.take(&block))
    }

    fn take(&mut self, block: &Block) -> Result<(), Error> {
        // Every block has keys, so this is the first. Only now is it known what the header says of them.
        if self.keys == 0 {
            self.key_type = block.key_type;
            self.joined = Joined::new(&self.job.plan, self.job.attempt, block.key_type);
        }
        let (&keys, content) = block.content.split_first_chunk().ok_or_else(|| damaged(block.task))?;
        self.keys = self.keys.saturating_add(u64::from_le_bytes(keys));
        if block.kind != Kind::Solved {
            let signature = content.first_chunk().map(|&it| u128::from_le_bytes(it));
            self.failed = Some(self.failed.flatten().or(signature));
            return Ok(());
        }
        if block.task < self.next || self.early.insert(block.task, content.to_vec()).is_some() {
            return Err(Error::input(format!(
                "shard {} is there twice; all its signatures must go to one `recsplit shard solve`",
                block.task
            )));
        }
        while let Some(content) = self.early.remove(&self.next) {
            self.append(&content)?;
        }
        Ok(())
    }

    /// Takes the next task.
    fn append(&mut self, content: &[u8]) -> Result<(), Error> {
        let task = self.next;
        self.next += 1;
        if self.job.plan.is_sharded() {
            let (record, body) = content.split_at_checked(Shard::MOST_LEN).ok_or_else(|| damaged(task))?;
            let Shard { range, attempt, directory, .. } = Shard::read(record);
            self.joined.insert(
                task,
                attempt,
                Assembled { range, body: body.to_vec(), directory, shape: None },
            );
            return Ok(());
        }
        let solved = task_bytes::decode(content);
        let total = solved.sizes.iter().map(|it| u64::from(it[1])).sum::<u64>();
        let (most_slots, is_whole) = match &self.job.plan.solver {
            Solver::RecSplit(_) => (
                MAX_BUCKET_SLOTS as usize,
                (total.div_ceil(64)..=total / 64 + 1).contains(&(solved.codes.len() as u64)),
            ),
            Solver::InParts(..) => {
                (self.job.plan.solver.get().schedule().most_keys_a_bucket, total == solved.bytes.len() as u64)
            }
        };
        if !is_whole
            || solved.sizes.len() != self.job.buckets(task).len()
            || solved.sizes.iter().any(|it| it[0] as usize > most_slots)
        {
            return Err(damaged(task));
        }
        self.tasks.push(solved);
        Ok(())
    }

    pub fn finish(mut self) -> Result<Merged, Error> {
        let plan = &self.job.plan;
        if self.keys != plan.keys {
            let fault = if self.keys < plan.keys { "missing" } else { "repeated" };
            return Err(Error::input(format!(
                "the shards hold {} keys, not {}: blocks are {fault}, or the keys have changed since they were counted",
                self.keys, plan.keys
            )));
        } else if let Some(signature) = self.failed {
            return Ok(Merged::Failed(signature));
        }
        while self.next < self.job.tasks() {
            // With all keys there, a task that is not has none.
            match self.early.remove(&self.next).map_or_else(|| solve(self.job, self.next, &[]), Ok) {
                Ok(content) => self.append(&content)?,
                Err(Failure::Fatal(error)) => return Err(error),
                Err(Failure::Collision(_) | Failure::Unlucky) => return Ok(Merged::Failed(None)),
            }
        }
        if !plan.is_sharded() {
            let assembled = plan.solver.assemble(&each_of(&self.tasks))?;
            self.joined.insert(0, 0, assembled);
        }
        let bytes = self.joined.finish();
        Mphf::from_bytes(&bytes)
            .map_err(|error| Error::input(format!("the blocks are malformed: {error}")))?;
        Ok(Merged::Function(bytes))
    }
}
