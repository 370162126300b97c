//! Construction in bounded memory, in three steps that share nothing but files.
//!
//! | step | reads | writes |
//! |---|---|---|
//! | sign | the keys | `keys`, and `signatures.N` for each first byte of a signature |
//! | solve, for each task | its `signatures.N` | `task.N` |
//! | merge | every `task.N`, in order | the function |
//!
//! `keys` is read again only to name a duplicate, to sign under a new seed, or if there prove to be keys enough
//! for shards.

mod key_log;
mod prefixes;
mod shards;

use super::attempts::{self, Construction, Naming, Visit};
use super::{settings::Settings, sieving::Sieving, task_bytes};
use crate::Error;
use crate::output::TempPath;
use key_log::KeyLog;
use prefixes::ByPrefix;
use recsplit_core::__writer::Hash;
use recsplit_core::__writer::{KeyType, TreesHeader};
use recsplit_engine::format::words::Raw;
use recsplit_engine::function::{Joined, Plan, Signer, check_count};
use recsplit_engine::signatures::sign_one;
use recsplit_engine::tasks::{Failure, Goal, Solved};
use shards::Sharer;
use std::{fs, path::Path};

/// The first step, while keys arrive.
pub struct Spill<'a> {
    settings: &'a Settings,
    log: KeyLog,
    by_prefix: ByPrefix,
    keys: u64,
    first_hash: Hash,
    // Last, so that the files are closed before it is removed.
    directory: TempPath,
}

impl<'a> Spill<'a> {
    pub fn new(settings: &'a Settings) -> Result<Self, Error> {
        settings.check_with_memory()?;
        let directory = TempPath::directory(&settings.spare_folder())?;
        Ok(Self {
            settings,
            log: KeyLog::create(directory.path())?,
            by_prefix: ByPrefix::new(directory.path(), settings.memory),
            keys: 0,
            first_hash: TreesHeader::hash(0),
            directory,
        })
    }

    /// Adds a key. Places must increase.
    pub fn push(&mut self, key: Raw<'_>, place: u64) -> Result<(), Error> {
        self.keys += 1;
        self.log.push(key, place)?;
        match self.settings.request.is_sharded(self.keys) {
            true => check_count(self.keys),
            false => self.by_prefix.push(sign_one(self.first_hash, key)),
        }
    }

    pub fn finish(mut self, naming: Naming<'_>) -> Result<Vec<u8>, Error> {
        self.log.finish()?;
        let (directory, settings) = (self.directory.path(), self.settings);
        let plan = settings.plan(self.keys, Some(settings.memory))?;
        if plan.is_sharded() {
            self.by_prefix.0.discard_all()?;
            self.by_prefix.0.free_memory()?;
        }
        let by_prefix = self.by_prefix;
        attempts::build(&mut OnDisk { directory, settings, plan: &plan, by_prefix }, &plan, naming)
    }
}

struct OnDisk<'a> {
    directory: &'a Path,
    settings: &'a Settings,
    plan: &'a Plan,
    by_prefix: ByPrefix,
}

impl OnDisk<'_> {
    fn solve_shards(&self, attempt: u32, key_type: KeyType) -> Result<Vec<u8>, Failure> {
        let Self { directory, settings: &Settings { memory, ref progress, .. }, plan, .. } = *self;
        let (sieving, signer) = (Sieving::new(plan, memory, progress)?, plan.signer(attempt));
        let mut sharer = Sharer {
            directory,
            memory,
            shards: plan.shards,
            sieving,
            joined: Joined::new(plan, attempt, key_type),
        };
        sharer.solve(0..plan.shards, &|visit| {
            key_log::replay(directory, &mut |key, _| visit(signer.sign(key)))
        })?;
        Ok(sharer.joined.finish())
    }
}

impl Construction for OnDisk<'_> {
    fn solve(&mut self, attempt: u32, key_type: KeyType) -> Result<Vec<u8>, Failure> {
        let Self { directory, settings: &Settings { memory, .. }, plan, .. } = *self;
        let Signer::Plain(hash) = plan.signer(attempt) else { return self.solve_shards(attempt, key_type) };
        if attempt > 0 {
            self.by_prefix.0.discard_all()?;
            key_log::replay(directory, &mut |key, _| self.by_prefix.push(sign_one(hash, key)))?;
        }
        self.by_prefix.0.free_memory()?;
        let (solver, schedule) = (plan.solver.get(), plan.solver.get().schedule());
        let (tasks, path) =
            (schedule.tasks_within(memory), |number: usize| directory.join(format!("task.{number}")));
        schedule.each_task(&tasks, Goal::Codes, &|number, goal| {
            let (signatures, whole) = self.by_prefix.read(schedule, &tasks[number])?;
            if !whole {
                solver.solve_task(&tasks[number], &[&signatures], Goal::Check)?;
                return Err(Failure::Unlucky);
            }
            let bytes = task_bytes::encode(&solver.solve_task(&tasks[number], &[&signatures], goal)?);
            fs::write(path(number), bytes).map_err(Error::io("write", &path(number)))?;
            Ok(Solved::default())
        })?;
        let assembled = plan.solver.assemble(&|visit| {
            (0..tasks.len()).map(path).try_for_each(|path| {
                fs::read(&path)
                    .map(|bytes| visit(&task_bytes::decode(&bytes)))
                    .map_err(Error::io("read", &path))
            })
        })?;
        Ok(plan.solver.serialize(attempt, key_type, assembled))
    }

    fn replay(&mut self, visit: Visit<'_>) -> Result<(), Error> {
        key_log::replay(self.directory, visit)
    }
}
