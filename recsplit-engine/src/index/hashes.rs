//! The hashes that a table tries, from the cheapest.
//!
//! The keys are known, so a hash need not be good in general: it need only work on them. A search tries a cheap one, and
//! moves on if it fails. Each attempt has its own salt, and the last are strong enough for any keys.
//!
//! | attempts | `fast` | `compact` |
//! |---|---|---|
//! | 0 | `Sum` and a multiplier | 32 bits for few keys, or else `Quick` |
//! | 1 | `Product` | likewise |
//! | 2 and 3 | `Product` | 32 bits for few keys, or else XXH3 |
//! | 4 to 7 | `Quick` | likewise |
//! | 8 to 15 | XXH3 | XXH3 |

use super::Job;
use crate::format::mix::salt;
use crate::recsplit::MOST_KEYS_FOR_ONE_TREE;
use crate::signatures::MAX_ATTEMPTS;
use recsplit_core::__writer::{Hash, TreesHeader};

/// Another salt cures bad luck. Four failures in a row are taken to show that the kind of hash does not suit the keys.
pub const CHEAP_ATTEMPTS: u32 = 4;
/// XXH3 costs 5 KB of code, so it comes only after half of the attempts.
const FIRST_STRONG_ATTEMPT: u32 = MAX_ATTEMPTS / 2;
/// A 32-bit hash is the same for two of `n` keys with a chance of `n^2 / 2^33`: here once in 32 attempts.
pub const MOST_KEYS_FOR_32_BITS: usize = 1 << 14;

/// `Tiny` takes a step for each byte, but saves 290 bytes on a Cortex-M0. That is a fifth of a table of one tree.
const MOST_MEAN_LEN_FOR_TINY: usize = 8;

/// A hash, and what pilots multiply it by first.
#[derive(Clone, Copy, Debug)]
pub struct Candidate {
    pub hash: Hash,
    pub multiplier: u64,
}

impl Candidate {
    /// For a hash that needs no more mixing.
    pub fn plain(hash: Hash) -> Self {
        Self { hash, multiplier: 1 }
    }
}

/// Leaves all mixing to the multiplier.
pub fn multiplied(attempt: u32) -> Candidate {
    let salt = salt(attempt.into());
    Candidate { hash: Hash::Sum(salt), multiplier: salt | 1 }
}

/// Those of at most one multiplication.
pub fn cheap() -> Vec<Candidate> {
    let products = (1..CHEAP_ATTEMPTS).map(|attempt| Candidate::plain(Hash::Product(salt(attempt.into()))));
    [multiplied(0)].into_iter().chain(products).collect()
}

/// Those that are mixed well, from attempt `first` on.
pub fn mixed(first: u32) -> Vec<Candidate> {
    let hash = |attempt: u32| if attempt < FIRST_STRONG_ATTEMPT { Hash::Quick } else { Hash::Xxh3 }(salt(attempt.into()));
    (first..MAX_ATTEMPTS).map(hash).map(Candidate::plain).collect()
}

/// The hash for an attempt at RecSplit.
pub fn for_trees(job: &Job<'_>, attempt: u32) -> Hash {
    of_kind(job, attempt, salt(attempt.into()))
}

/// One that is independent of every index's, as no attempt has its salt.
pub fn for_fingerprints(job: &Job<'_>) -> Hash {
    of_kind(job, 0, salt(MAX_ATTEMPTS.into()))
}

fn of_kind(job: &Job<'_>, attempt: u32, salt: u64) -> Hash {
    let (keys, is_cheap) = (job.keys.len(), attempt < FIRST_STRONG_ATTEMPT);
    let are_short = job.are_strings && job.keys.bytes.len() <= keys * MOST_MEAN_LEN_FOR_TINY;
    match TreesHeader::hash(attempt) {
        _ if is_cheap && keys <= MOST_KEYS_FOR_ONE_TREE && are_short => Hash::Tiny(salt as u32),
        _ if is_cheap && keys <= MOST_KEYS_FOR_32_BITS => Hash::Quarters(salt as u32),
        Hash::Quick(_) => Hash::Quick(salt),
        _ => Hash::Xxh3(salt),
    }
}
