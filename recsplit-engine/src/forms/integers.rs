//! `integers`: pilots over the low 64 bits of each key, which are multiplied but not hashed.

use crate::displace::{Load, Pilots};
use crate::index::hashes::{self, CHEAP_ATTEMPTS, Candidate};
use crate::keys::{Strings, all_rows};
use crate::signatures::{kernel::Reading, sign};

/// At 60 ns a key, a search of this many takes a millisecond, so a few that fail are not noticed.
const MOST_KEYS_TO_RETRY: usize = 1 << 14;

/// The emitter adds the keys, as an array of their own type.
#[derive(Debug)]
pub struct Integers {
    pub pilots: Pilots,
}

impl Integers {
    /// How many multipliers are tried. Most spread integers in a row too evenly for the search, but not all do.
    pub(crate) fn attempts(keys: &Strings) -> u32 {
        if keys.len() <= MOST_KEYS_TO_RETRY { CHEAP_ATTEMPTS } else { 1 }
    }

    pub(crate) fn build(keys: &Strings, load: Load) -> Option<(Self, Vec<u32>)> {
        (0..Self::attempts(keys)).map(hashes::multiplied).find_map(|Candidate { hash, multiplier }| {
            let mut rows = all_rows(keys);
            let pilots = Pilots::solve(&sign(keys, Reading::LowWord, hash), multiplier, &mut rows, load)?;
            Some((Self { pilots }, rows.into()))
        })
    }

    pub fn size(&self) -> usize {
        self.pilots.pilots.len()
    }
}
