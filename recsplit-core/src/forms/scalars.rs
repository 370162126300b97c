//! Whichever form a table has, if its keys are no strings.

use super::{Filter, dense::Dense, integers::Integers};
use crate::store::Found;

/// All but the last are data, since a call would take as long as they do. The first two read 64 bits of a key.
#[derive(Debug)]
pub struct Scalars<K: 'static> {
    pub dense: Option<Dense>,
    pub integers: Option<Integers<K>>,
    /// Only approximate tables have one, so [`candidate`](Self::candidate) spares the others the question.
    pub filter: Option<&'static Filter>,
    pub function: fn(u128) -> Found,
}

impl<K> Clone for Scalars<K> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K> Copy for Scalars<K> {}

impl<K> Scalars<K> {
    pub const EMPTY: Self = Self::of(|_| Found::MISS);

    pub const fn of(function: fn(u128) -> Found) -> Self {
        Self { dense: None, integers: None, filter: None, function }
    }

    /// The only entry that `word` can be and the key there, if the form is `integers`.
    #[inline(always)]
    pub fn integers(&self, word: u64) -> Option<(usize, &'static K)> {
        Some(self.integers?.candidate(word))
    }

    /// The only entry that `word` can be.
    #[inline(always)]
    pub fn candidate(&self, word: u128) -> Found {
        match (self.integers(word as u64), &self.dense) {
            (Some((entry, _)), _) => Found { entry, hit: true },
            (_, Some(dense)) => dense.find(word as u64),
            _ => (self.function)(word),
        }
    }
}
