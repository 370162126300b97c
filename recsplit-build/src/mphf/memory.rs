//! Construction in memory.
//!
//! Each thread signs a share of the keys and sorts the signatures by prefix, into lists of its own. A task then reads
//! its prefix from every share, so the lists are never joined or locked.

use super::attempts::{self, Construction, Naming, Visit};
use super::settings::Settings;
use super::sieving::Sieving;
use crate::Error;
use recsplit_core::__writer::KeyType;
use recsplit_engine::Buffer;
use recsplit_engine::function::{Joined, Plan, Signer};
use recsplit_engine::signatures::{Key, sign_raw};
use recsplit_engine::tasks::{Failure, Goal, each_of, scatter, solve_in_memory};
use recsplit_engine::threads::Progress;
use std::ops::Range;

/// The keys for each call into the kernel, which spreads the cost of the call.
const BATCH: usize = 256;

/// Keys of any type.
pub struct Keys<'a, 'k> {
    pub len: usize,
    /// Fills a batch with the keys from an index on.
    pub read: &'a (dyn Fn(usize, &mut [Key<'k>]) + Sync),
    pub naming: Naming<'a>,
}

pub fn build(settings: &Settings, keys: &Keys<'_, '_>) -> Result<Vec<u8>, Error> {
    let plan = settings.plan(keys.len as u64, None)?;
    attempts::build(&mut InMemory { keys, plan: &plan, progress: &settings.progress }, &plan, keys.naming)
}

impl Keys<'_, '_> {
    /// Shows each batch of keys, with the index of the first.
    fn batches(
        &self,
        indices: Range<usize>,
        mut visit: impl FnMut(&[Key<'_>], usize) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let mut batch = [Key::Word(0); BATCH];
        for first in indices.clone().step_by(BATCH) {
            let len = BATCH.min(indices.end - first);
            (self.read)(first, &mut batch[..len]);
            visit(&batch[..len], first)?;
        }
        Ok(())
    }
}

struct InMemory<'a, 'k> {
    keys: &'a Keys<'a, 'k>,
    plan: &'a Plan,
    progress: &'a Option<Progress>,
}

impl Construction for InMemory<'_, '_> {
    fn solve(&mut self, attempt: u32, key_type: KeyType) -> Result<Vec<u8>, Failure> {
        let (solver, signer) = (&self.plan.solver, self.plan.signer(attempt));
        let Signer::Plain(hash) = signer else {
            let mut joined = Joined::new(self.plan, attempt, key_type);
            Sieving::new(self.plan, usize::MAX, self.progress)?.solve(
                0..self.plan.shards,
                &mut |sieve| {
                    self.keys.batches(0..self.keys.len, |keys, _| {
                        keys.iter().for_each(|key| sieve.offer(signer.sign(key.raw())));
                        Ok(())
                    })
                },
                &mut |number, attempt, shard| joined.insert(number, attempt, shard),
            )?;
            return Ok(joined.finish());
        };
        let schedule = solver.get().schedule();
        let (len, prefixes) = (self.keys.len, schedule.prefixes as usize);
        let count = schedule.threads.most.min(prefixes);
        let share_len = len.div_ceil(count);
        let shares = schedule.threads.run(count, |share| {
            // The mean and four standard deviations, so that a list hardly ever grows.
            let room = share_len / prefixes + 4 * (share_len / prefixes).isqrt();
            let mut scattered: Vec<Buffer<u64>> =
                (0..prefixes).map(|_| Vec::with_capacity(room).into()).collect();
            let indices = share * share_len..len.min((share + 1) * share_len);
            let mut signatures = [0; BATCH];
            self.keys.batches(indices, |keys, _| {
                sign_raw(hash, keys, &mut signatures);
                scatter(&signatures[..keys.len()], schedule.prefixes, 0, &mut scattered);
                Ok(())
            })?;
            Ok::<_, Error>(scattered)
        })?;
        let tasks = solve_in_memory(solver.get(), shares, Goal::Codes)?;
        let assembled = solver.assemble(&each_of(&tasks))?;
        Ok(solver.serialize(attempt, key_type, assembled))
    }

    fn replay(&mut self, visit: Visit<'_>) -> Result<(), Error> {
        self.keys.batches(0..self.keys.len, |keys, first| {
            (first as u64..).zip(keys).try_for_each(|(index, key)| visit(key.raw(), index))
        })
    }
}
