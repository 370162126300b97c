//! Finds a hash and a function that work for the keys, trying the cheapest hash first.

use super::{Options, sign};
use crate::Error;
use crate::format::mix::salt;
use crate::function::{Failure, Function, MAX_ATTEMPTS, Plan, Solver, no_seed};
use crate::kernel::{self, FastIndex, Goal, Reading, Strings};
use recsplit_core::__v1::Hash;

/// A wide leaf names its entries in a byte.
const MOST_KEYS_FOR_WIDE: usize = 256;

#[derive(Debug)]
pub enum Lookup {
    Wide(FastIndex),
    Buckets(FastIndex),
    Compact(Box<Function>),
}

/// A hash, a function, and the keys' rows by slot unless the function keeps their order.
type Found = (Hash, Lookup, Option<Vec<u32>>);

/// `as_record` is how the keys are read for the two cheapest hashes.
pub fn fast(keys: &Strings, as_record: Reading, whole: Reading, ordered: bool) -> Result<Found, Error> {
    let wide = keys.len() <= MOST_KEYS_FOR_WIDE;
    for attempt in 0..MAX_ATTEMPTS {
        let salt = salt(attempt.into());
        let (hash, reading, multiplier) = match attempt {
            0 => (Hash::Sum(salt), as_record, salt | 1),
            1..4 => (Hash::Product(salt), as_record, 1),
            4..8 => (Hash::Quick(salt), whole, 1),
            _ => (Hash::Xxh3(salt), whole, 1),
        };
        let mut hashes = sign::sign(keys, reading, hash);
        let mut index = FastIndex::default();
        let found = match wide {
            true => kernel::search_wide(&hashes, ordered, &mut index),
            false => kernel::search_buckets(&mut hashes, multiplier, &mut index),
        };
        if found {
            let rows = Some(std::mem::take(&mut index.order)).filter(|rows| !rows.is_empty());
            return Ok((hash, if wide { Lookup::Wide(index) } else { Lookup::Buckets(index) }, rows));
        }
    }
    Err(no_seed())
}

pub fn compact(keys: &Strings, reading: Reading, options: &Options) -> Result<Found, Error> {
    let solver =
        Solver::new(Plan::new(options.parameters(keys.len()), keys.len())?, None, options.allow_slow)?;
    for attempt in 0..MAX_ATTEMPTS {
        let hash = sign::signature_hash(keys.len(), attempt, 0);
        let signatures = sign::sign(keys, reading, hash);
        let mut partitions = vec![Vec::new(); solver.plan.partitions as usize];
        kernel::scatter(&signatures, &mut partitions);
        match solver.solve(&[partitions], Goal::CodesAndOrder) {
            Ok((function, runs)) => {
                let by_slot = runs.into_iter().map(|run| run.order).collect::<Vec<_>>().concat();
                let rows = kernel::positions(&by_slot, &signatures);
                return Ok((hash, Lookup::Compact(Box::new(function)), Some(rows)));
            }
            Err(Failure::Fatal(error)) => return Err(error),
            Err(Failure::Collision(_) | Failure::Unlucky) => {}
        }
    }
    Err(no_seed())
}
