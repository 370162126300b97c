//! The pilots of some keys, with as few buckets as will do.

use super::kernel::optimised::search_pilots;
use crate::Buffer;

/// Keys in a hundred buckets, at first.
#[derive(Clone, Copy, Debug)]
pub struct Load(u64);

/// One core's time, as `docs/benchmarks.md` measures it.
pub const SECONDS_A_KEY: f64 = 6e-8;
/// Few keys vary by chance, so a search that fails may add this many buckets, however few it began with.
pub const SPARE_BUCKETS: u32 = 64;

impl Load {
    /// A byte for 2.7 keys is 2.96 bits a key.
    pub const EASY: Self = Self(270);
    /// A byte for 3 keys is 2.67 bits a key, for a longer search.
    pub const TIGHT: Self = Self(300);

    pub fn buckets(self, keys: usize) -> u32 {
        (keys as u64 * 100).div_ceil(self.0) as u32
    }
}

/// The buckets for the next try: a sixteenth more, which costs under 0.2 bits a key.
pub const fn more_buckets(buckets: u32) -> u32 {
    buckets + buckets / 16 + 1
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
        // Many keys fail only if their hashes are too even to leave small buckets for the end, so they get few tries.
        let counts = std::iter::successors(Some(least), |&buckets| Some(more_buckets(buckets)));
        let mut counts = counts.take_while(|&buckets| buckets <= least + least / 8 + SPARE_BUCKETS);
        let mut pilots = Buffer::new();
        let is_solved = counts.any(|buckets| search_pilots(hashes, multiplier, rows, buckets, &mut pilots));
        is_solved.then_some(Self { multiplier, pilots })
    }
}
