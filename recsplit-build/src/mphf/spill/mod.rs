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

use super::MphfBuilder;
use super::attempts::{self, Construction, Place, Visit};
use crate::Error;
use crate::files::TempPath;
use crate::format::words::Raw;
use crate::function::{Failure, Function, MAX_KEYS, Plan, Solver};
use crate::kernel::Goal;
use key_log::KeyLog;
use partition::Partitioner;
use recsplit_core::__v1::Hash;
use recsplit_core::__writer::Header;
use std::path::Path;

const LEAST_MEMORY: usize = 8 << 20;

/// The partition step, while keys arrive.
pub struct Spill<'a> {
    builder: &'a MphfBuilder,
    log: KeyLog,
    partitioner: Partitioner,
    keys: usize,
    // Last, so that the files are closed before it is removed.
    directory: TempPath,
}

impl<'a> Spill<'a> {
    #[inline]
    pub fn new(builder: &'a MphfBuilder) -> Result<Self, Error> {
        builder.check()?;
        if builder.memory < LEAST_MEMORY {
            return Err(Error::option(format!(
                "memory must be at least 8 MiB, not {} bytes",
                builder.memory
            )));
        }
        let directory = TempPath::directory(&builder.temp_dir.clone().unwrap_or_else(std::env::temp_dir))?;
        Ok(Self {
            builder,
            log: KeyLog::create(directory.path())?,
            partitioner: Partitioner::new(directory.path(), builder.memory)?,
            keys: 0,
            directory,
        })
    }

    /// Adds a key. Places must increase.
    #[inline]
    pub fn push(&mut self, key: Raw<'_>, place: u64) -> Result<(), Error> {
        if self.keys == MAX_KEYS {
            return Err(Plan::too_many_keys());
        }
        self.keys += 1;
        self.log.push(key, place)?;
        self.partitioner.push(signature(Header::hash(0), key))
    }

    #[inline]
    pub fn finish(self, place: Place<'_>) -> Result<Vec<u8>, Error> {
        self.log.finish()?;
        self.partitioner.finish()?;
        let solver = self.builder.solver(self.keys)?;
        let mut on_disk =
            OnDisk { directory: self.directory.path(), memory: self.builder.memory, solver: &solver };
        attempts::build(&solver.plan, &mut on_disk, place)
    }
}

#[inline]
fn signature(hash: Hash, key: Raw<'_>) -> u64 {
    let mut signature = [0];
    attempts::sign(hash, &[key], &mut signature);
    signature[0]
}

struct OnDisk<'a> {
    directory: &'a Path,
    memory: usize,
    solver: &'a Solver,
}

impl Construction for OnDisk<'_> {
    #[inline]
    fn solve(&mut self, hash: Hash) -> Result<Function, Failure> {
        let Self { directory, memory, solver } = *self;
        if hash != Header::hash(0) {
            let mut partitioner = Partitioner::new(directory, memory)?;
            self.replay(hash, &mut |_, signature, _| partitioner.push(signature))?;
            partitioner.finish()?;
        }
        let runs = solver.runs(runs::pieces(solver, memory));
        solver.each_run(&runs, Goal::Codes, |number, goal| {
            let (signatures, whole) = partition::read(directory, &solver.plan, &runs[number])?;
            if !whole {
                solver.solve_run(&runs[number], &[&signatures], Goal::Check)?;
                return Err(Failure::Unlucky);
            }
            let solved = solver.solve_run(&runs[number], &[&signatures], goal)?;
            Ok(runs::write(directory, number, &solved)?)
        })?;
        Ok(solver.merge(&|visit| {
            (0..runs.len()).try_for_each(|number| runs::read(directory, number).map(|run| visit(&run)))
        })?)
    }

    #[inline]
    fn replay(&self, hash: Hash, visit: Visit<'_>) -> Result<(), Error> {
        key_log::replay(self.directory, &mut |key, place| visit(key, signature(hash, key), place))
    }
}
