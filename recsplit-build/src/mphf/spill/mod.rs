//! Construction in bounded memory, in three steps that share nothing but files.
//!
//! | step | reads | writes |
//! |---|---|---|
//! | partition | the keys | `keys`, and `signatures.N` for each first byte of a signature |
//! | solve, for each run of buckets | its `signatures.N` | `run.N` |
//! | merge | every `run.N`, in order | the function |
//!
//! `keys` is read again only to name a duplicate, or to partition under a new seed.

mod key_log;
mod partition;
mod runs;

use super::attempts::{self, Construction, Naming, Visit};
use super::settings::Settings;
use crate::Error;
use crate::output::TempPath;
use key_log::KeyLog;
use partition::Partitioner;
use recsplit_core::__v1::Hash;
use recsplit_core::__writer::Header;
use recsplit_engine::format::words::Raw;
use recsplit_engine::function::Solver;
use recsplit_engine::recsplit::{MAX_KEYS, Plan};
use recsplit_engine::runs::{Failure, Goal, Solved};
use recsplit_engine::signatures::sign_one;
use std::path::Path;

const LEAST_MEMORY: usize = 8 << 20;

/// The partition step, while keys arrive.
pub struct Spill<'a> {
    settings: &'a Settings,
    log: KeyLog,
    partitioner: Partitioner,
    keys: usize,
    first_hash: Hash,
    // Last, so that the files are closed before it is removed.
    directory: TempPath,
}

impl<'a> Spill<'a> {
    pub fn new(settings: &'a Settings) -> Result<Self, Error> {
        settings.check()?;
        if settings.memory < LEAST_MEMORY {
            return Err(Error::option(format!(
                "memory must be at least 8 MiB, not {} bytes",
                settings.memory
            )));
        }
        let directory = TempPath::directory(&settings.temp_dir.clone().unwrap_or_else(std::env::temp_dir))?;
        Ok(Self {
            settings,
            log: KeyLog::create(directory.path())?,
            partitioner: Partitioner::new(directory.path(), settings.memory)?,
            keys: 0,
            first_hash: Header::hash(0),
            directory,
        })
    }

    /// Adds a key. Places must increase.
    pub fn push(&mut self, key: Raw<'_>, place: u64) -> Result<(), Error> {
        if self.keys == MAX_KEYS {
            return Err(Plan::too_many_keys());
        }
        self.keys += 1;
        self.log.push(key, place)?;
        self.partitioner.push(sign_one(self.first_hash, key))
    }

    pub fn finish(self, naming: Naming<'_>) -> Result<Vec<u8>, Error> {
        self.log.finish()?;
        self.partitioner.finish()?;
        let solver = self.settings.solver(self.keys)?;
        let mut on_disk =
            OnDisk { directory: self.directory.path(), memory: self.settings.memory, solver: &solver };
        attempts::build(&mut on_disk, naming)
    }
}

#[derive(Clone, Copy)]
struct OnDisk<'a> {
    directory: &'a Path,
    memory: usize,
    solver: &'a Solver,
}

impl Construction for OnDisk<'_> {
    fn solve(&mut self, attempt: u32) -> Result<Vec<u8>, Failure> {
        let (Self { directory, memory, .. }, solver) = (*self, self.solver.get());
        if attempt > 0 {
            let mut partitioner = Partitioner::new(directory, memory)?;
            self.replay(Header::hash(attempt), &mut |_, signature, _| partitioner.push(signature))?;
            partitioner.finish()?;
        }
        let schedule = solver.schedule();
        let runs = schedule.runs(runs::pieces(schedule, memory));
        schedule.each_run(&runs, Goal::Codes, &|number, goal| {
            let (signatures, whole) = partition::read(directory, schedule, &runs[number])?;
            if !whole {
                solver.solve_run(&runs[number], &[&signatures], Goal::Check)?;
                return Err(Failure::Unlucky);
            }
            runs::write(directory, number, &solver.solve_run(&runs[number], &[&signatures], goal)?)?;
            Ok(Solved::default())
        })?;
        Ok(self.solver.serialize(attempt, &|visit| {
            (0..runs.len()).try_for_each(|number| runs::read(directory, number).map(|run| visit(&run)))
        })?)
    }

    fn replay(&self, hash: Hash, visit: Visit<'_>) -> Result<(), Error> {
        key_log::replay(self.directory, &mut |key, place| visit(key, sign_one(hash, key), place))
    }
}
