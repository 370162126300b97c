//! Hash and displace: the index of the `fast` layout.

mod kernel;

use crate::Error;
use crate::format::mix::salt;
use crate::keys::Strings;
use crate::signatures::{self, MAX_ATTEMPTS, kernel::Reading, no_seed};
use crate::source::{Blobs, IndexSource, Solution, Typed};
use kernel::{Seeds, optimised};
use recsplit_core::__v1::Hash;

/// A wide leaf names its entries in a byte.
const MOST_KEYS_FOR_WIDE: usize = 256;

/// Tries the cheapest hashes first, for which the keys are read `as_record`.
pub fn solve(keys: &Strings, as_record: Reading, whole: Reading, ordered: bool) -> Result<Solution, Error> {
    for attempt in 0..MAX_ATTEMPTS {
        let salt = salt(attempt.into());
        let (hash, reading, multiplier) = match attempt {
            0 => (Hash::Sum(salt), as_record, salt | 1),
            1..4 => (Hash::Product(salt), as_record, 1),
            4..8 => (Hash::Quick(salt), whole, 1),
            _ => (Hash::Xxh3(salt), whole, 1),
        };
        let mut hashes = signatures::sign(keys, reading, hash);
        let mut seeds = Seeds::default();
        let wide = keys.len() <= MOST_KEYS_FOR_WIDE;
        let found = match wide {
            true => optimised::search_wide(&hashes, ordered, &mut seeds),
            false => optimised::search_buckets(&mut hashes, multiplier, &mut seeds),
        };
        if found {
            let rows = Some(Vec::from(std::mem::take(&mut seeds.order))).filter(|rows| !rows.is_empty());
            return Ok(Solution { hash, reading, function: Box::new(Function { wide, seeds }), rows });
        }
    }
    Err(no_seed())
}

#[derive(Debug)]
struct Function {
    wide: bool,
    seeds: Seeds,
}

impl IndexSource for Function {
    fn source(&self, keys: usize, blobs: &mut Blobs) -> Typed {
        let Seeds { multiplier, shift, bytes, .. } = &self.seeds;
        let (common, bytes) = (format!("multiplier: {multiplier:#x}, shift: {shift}"), blobs.bytes(bytes));
        match self.wide {
            true => Typed::literal("Wide", "", &format!("{common}, slots: {bytes}")),
            false => Typed::literal("Buckets", "", &format!("{common}, seeds: {bytes}, len: {keys}")),
        }
    }
}
