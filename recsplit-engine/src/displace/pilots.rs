//! The pilots of some keys, with as few buckets as will do.

use super::kernel::optimised::search_pilots;
use crate::Buffer;

/// Keys in a hundred buckets, at first.
#[derive(Clone, Copy, Debug)]
pub struct Load(u64);

/// Of one core.
pub const SECONDS_A_KEY: f64 = 6e-8;

impl Load {
    /// 2.96 bits a key.
    pub const EASY: Self = Self(270);
    /// 2.7 bits a key, for a longer search.
    pub const TIGHT: Self = Self(300);

    pub fn buckets(self, keys: usize) -> u32 {
        (keys as u64 * 100).div_ceil(self.0) as u32
    }
}

/// A key's bucket and slot follow from `hash * multiplier`.
#[derive(Debug)]
pub struct Pilots {
    pub multiplier: u64,
    pub pilots: Buffer<u8>,
}

impl Pilots {
    /// Solves the hashes at `rows`, and puts those in the order of their slots. `None` if the hashes do not suit it.
    pub(crate) fn solve(hashes: &[u64], multiplier: u64, rows: &mut [u32], load: Load) -> Option<Self> {
        let least = load.buckets(rows.len());
        // Few keys vary by chance. Many fail only if their hashes are too even to leave small buckets for the end.
        let counts = std::iter::successors(Some(least), |buckets| Some(buckets + buckets / 16 + 1));
        let mut counts = counts.take_while(|&buckets| buckets <= least + least / 8 + 64);
        counts.find_map(|buckets| Self::with_buckets(hashes, multiplier, rows, buckets))
    }

    /// One try of [`solve`](Self::solve).
    pub(crate) fn with_buckets(
        hashes: &[u64],
        multiplier: u64,
        rows: &mut [u32],
        buckets: u32,
    ) -> Option<Self> {
        let mut pilots = Buffer::new();
        search_pilots(hashes, multiplier, rows, buckets, &mut pilots).then_some(Self { multiplier, pilots })
    }
}
