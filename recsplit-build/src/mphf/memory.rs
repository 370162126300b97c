//! Construction in memory.

use super::attempts::{self, Construction, Naming, Visit};
use super::settings::Settings;
use crate::Error;
use recsplit_core::__v1::Hash;
use recsplit_core::__writer::Header;
use recsplit_engine::Buffer;
use recsplit_engine::function::Solver;
use recsplit_engine::runs::{Failure, Goal, scatter, solve_in_memory};
use recsplit_engine::signatures::{Key, sign_raw};
use std::ops::Range;

const BATCH: usize = 256;

/// Keys of any type.
pub struct Keys<'a, 'k> {
    pub len: usize,
    /// Fills a batch with the keys from an index on.
    pub read: &'a (dyn Fn(usize, &mut [Key<'k>]) + Sync),
    pub naming: Naming<'a>,
}

pub fn build(settings: &Settings, keys: &Keys<'_, '_>) -> Result<Vec<u8>, Error> {
    let solver = settings.solver(keys.len)?;
    attempts::build(&mut InMemory { keys, solver: &solver }, keys.naming)
}

struct InMemory<'a, 'k> {
    keys: &'a Keys<'a, 'k>,
    solver: &'a Solver,
}

impl InMemory<'_, '_> {
    /// Shows each batch of keys, with their signatures and the index of the first.
    fn batches(
        &self,
        hash: Hash,
        indices: Range<usize>,
        mut visit: impl FnMut(&[Key<'_>], &[u64], usize) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let (mut batch, mut signatures) = ([Key::Word(0); BATCH], [0; BATCH]);
        for first in indices.clone().step_by(BATCH) {
            let len = BATCH.min(indices.end - first);
            (self.keys.read)(first, &mut batch[..len]);
            sign_raw(hash, &batch[..len], &mut signatures);
            visit(&batch[..len], &signatures[..len], first)?;
        }
        Ok(())
    }
}

impl Construction for InMemory<'_, '_> {
    fn solve(&mut self, attempt: u32) -> Result<Vec<u8>, Failure> {
        let (hash, schedule) = (Header::hash(attempt), self.solver.get().schedule());
        let (len, partitions) = (self.keys.len, schedule.partitions as usize);
        let count = schedule.threads.most.min(partitions);
        let share_len = len.div_ceil(count);
        let shares = schedule.threads.run(count, |share| {
            let room = share_len / partitions + 4 * (share_len / partitions).isqrt();
            let mut scattered: Vec<Buffer<u64>> =
                (0..partitions).map(|_| Vec::with_capacity(room).into()).collect();
            let indices = share * share_len..len.min((share + 1) * share_len);
            self.batches(hash, indices, |_, signatures, _| {
                scatter(signatures, schedule.partitions, 0, &mut scattered);
                Ok(())
            })?;
            Ok::<_, Error>(scattered)
        })?;
        let runs = solve_in_memory(self.solver.get(), &shares, Goal::Codes)?;
        drop(shares);
        Ok(self.solver.serialize(attempt, &|visit| {
            runs.iter().for_each(visit);
            Ok(())
        })?)
    }

    fn replay(&self, hash: Hash, visit: Visit<'_>) -> Result<(), Error> {
        self.batches(hash, 0..self.keys.len, |keys, signatures, first| {
            (0..keys.len()).try_for_each(|at| visit(keys[at].raw(), signatures[at], (first + at) as u64))
        })
    }
}
