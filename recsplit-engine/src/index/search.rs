//! Tries hashes on an algorithm until one works.

use super::hashes::{self, CHEAP_ATTEMPTS, Candidate};
use super::{Function, Index, Job, Method};
use crate::Error;
use crate::displace::{Load, MOST_KEYS_FOR_A_LEAF, MOST_KEYS_FOR_ONE_PART, Parts, Pilots, WideLeaf};
use crate::format::bits::PADDING;
use crate::keys::all_rows;
use crate::recsplit::{Plan, Solver};
use crate::signatures::{MAX_ATTEMPTS, no_seed, sign};
use crate::store::Column;
use crate::sweep::Sweep;
use recsplit_core::__writer::Hash;

/// An index, and the keys' rows in the order of its entries.
pub type Indexed = (Index, Vec<u32>);

/// Indexes whole keys by the job's method. `tried` is the number of attempts that a cheaper form has failed.
pub fn search(job: &Job<'_>, tried: u32) -> Result<Indexed, Error> {
    let load = match job.method {
        Method::RecSplit(parameters) => return trees(job, Plan::new(parameters, job.keys.len())?, &|_| {}),
        Method::Displace(load) => load,
    };
    let candidates = match tried {
        // The top bits of a hash choose its part, so they must be mixed well.
        _ if job.keys.len() > MOST_KEYS_FOR_ONE_PART => hashes::mixed(CHEAP_ATTEMPTS),
        0 => [hashes::cheap(), hashes::mixed(CHEAP_ATTEMPTS)].concat(),
        _ => hashes::mixed(tried),
    };
    displace(job, load, &candidates)?.ok_or_else(no_seed)
}

/// Hash and displace, in the shape that suits the number of keys. `None` if no candidate works.
fn displace(job: &Job<'_>, load: Load, candidates: &[Candidate]) -> Result<Option<Indexed>, Error> {
    for &Candidate { hash, multiplier } in candidates {
        let hashes = sign(job.keys, job.whole(), hash);
        let solved = if hashes.len() <= MOST_KEYS_FOR_A_LEAF {
            WideLeaf::solve(&hashes, job.is_ordered).map(|(leaf, rows)| (Function::WideLeaf(leaf), rows))
        } else if hashes.len() <= MOST_KEYS_FOR_ONE_PART {
            let mut rows = all_rows(job.keys);
            Pilots::solve(&hashes, multiplier, &mut rows, load)
                .map(|it| (Function::Pilots(it), Some(rows.into())))
        } else {
            Parts::solve(&hashes, load, &job.resources)?
                .map(|(parts, rows)| (Function::Parts(parts), Some(rows)))
        };
        if let Some((function, by_slot)) = solved {
            return Ok(Some(in_order(job, hash, function, by_slot)));
        }
    }
    Ok(None)
}

/// Sweep, for many keys.
pub fn swept(job: &Job<'_>) -> Result<Indexed, Error> {
    for Candidate { hash, .. } in hashes::mixed(CHEAP_ATTEMPTS) {
        if let Some((sweep, by_slot)) = Sweep::solve(&sign(job.keys, job.whole(), hash), &job.resources)? {
            return Ok(in_order(job, hash, Function::Sweep(sweep), Some(by_slot)));
        }
    }
    Err(no_seed())
}

/// RecSplit. `adjust` may move the signatures into other buckets.
pub fn trees(job: &Job<'_>, plan: Plan, adjust: &dyn Fn(&mut [u64])) -> Result<Indexed, Error> {
    let solver = Solver::new(plan, &job.resources)?;
    for attempt in 0..MAX_ATTEMPTS {
        let hash = hashes::for_trees(job, attempt);
        let mut signatures = sign(job.keys, job.whole(), hash);
        adjust(&mut signatures);
        if let Some((mut trees, by_slot)) = solver.solve_in_order(&signatures)? {
            if trees.directory.buckets == 1 {
                trees.bytes.truncate(trees.directory.lows.div_ceil(8) as usize + PADDING);
            }
            return Ok(in_order(job, hash, Function::Trees(Box::new(trees)), Some(by_slot)));
        }
    }
    Err(no_seed())
}

/// The entries follow the slots, unless the table keeps its order. `by_slot` is `None` if the function has kept that.
fn in_order(job: &Job<'_>, hash: Hash, function: Function, by_slot: Option<Vec<u32>>) -> Indexed {
    let (rows, entries) = match by_slot {
        Some(by_slot) if !job.is_ordered => (by_slot, None),
        by_slot => (all_rows(job.keys).into(), by_slot.map(|it| Column::up_to(&it, it.len() - 1))),
    };
    (Index { hash, function, entries }, rows)
}
