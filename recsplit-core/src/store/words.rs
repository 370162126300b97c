//! Finding a key that is no string.

use super::{Filter, Found};
use crate::bits::Filled;
use crate::displace::{Pilots, steered};

/// Keys that lie close together.
#[derive(Clone, Copy, Debug)]
pub struct Dense {
    pub least: u64,
    /// The entry of each key from `least` on, or else one that the table lacks. The last is such a one.
    pub entries: Filled<'static, [u8; 2]>,
}

impl Dense {
    #[inline(always)]
    pub fn find(&self, word: u64) -> Found {
        Found {
            entry: u16::from_le_bytes(*self.entries.clamped(word.wrapping_sub(self.least))).into(),
            hit: true,
        }
    }
}

/// All but the last are data, since a call would take as long as they do. The first two read 64 bits of a key.
#[derive(Debug)]
pub struct Words<K: 'static> {
    pub dense: Option<Dense>,
    pub hashed: Option<(Pilots, Filled<'static, K>)>,
    /// Only approximate tables have one, so [`candidate`](Self::candidate) spares the others the question.
    pub filter: Option<&'static Filter>,
    pub function: fn(u128) -> Found,
}

impl<K> Clone for Words<K> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K> Copy for Words<K> {}

impl<K> Words<K> {
    pub const EMPTY: Self = Self::of(|_| Found::MISS);

    pub const fn of(function: fn(u128) -> Found) -> Self {
        Self { dense: None, hashed: None, filter: None, function }
    }

    /// The only entry that `word` can be and the key there, if the keys are hashed by data.
    #[inline(always)]
    pub fn hashed(&self, word: u64) -> Option<(usize, &'static K)> {
        let (Pilots { multiplier, pilots, .. }, keys) = self.hashed?;
        let (key, entry, _) = keys.scaled(steered(word.wrapping_mul(multiplier), pilots));
        Some((entry, key))
    }

    /// The only entry that `word` can be.
    #[inline(always)]
    pub fn candidate(&self, word: u128) -> Found {
        match (self.hashed(word as u64), &self.dense) {
            (Some((entry, _)), _) => Found { entry, hit: true },
            (_, Some(dense)) => dense.find(word as u64),
            _ => (self.function)(word),
        }
    }
}
