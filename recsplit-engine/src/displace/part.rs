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

/// Puts `rows` in the order of their slots. `None` if the hash does not suit the keys.
pub fn solve(hashes: &[u64], multiplier: u64, rows: &mut [u32], load: Load) -> Option<Buffer<u8>> {
    let least = load.buckets(rows.len());
    let (mut buckets, mut pilots) = (least, Buffer::new());
    // Few keys vary by chance. Many fail only if their hashes are too even to leave small buckets for the end.
    while buckets <= least + least / 8 + 64 {
        if search_pilots(hashes, multiplier, rows, buckets, &mut pilots) {
            return Some(pilots);
        }
        buckets += buckets / 16 + 1;
    }
    None
}
