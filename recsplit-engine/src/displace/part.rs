//! The pilots of some keys, with as few buckets as will do.

use super::kernel::{Placing, optimised::search_pilots};
use crate::Buffer;

/// Keys in a hundred buckets, at first.
#[derive(Clone, Copy, Debug)]
pub struct Load(u64);

impl Load {
    /// 3.1 bits a key.
    pub const EASY: Self = Self(260);
    /// 2.7 bits a key, for a longer search.
    pub const TIGHT: Self = Self(300);
}

/// Puts `rows` in the order of their slots. `None` if the hash does not suit the keys.
pub fn solve(hashes: &[u64], multiplier: u64, rows: &mut [u32], Load(load): Load) -> Option<Buffer<u8>> {
    let least = (rows.len() as u64 * 100).div_ceil(load) as u32;
    let (mut buckets, mut pilots) = (least, Buffer::new());
    // Few keys vary by chance. Many fail only if their hashes are too even to leave small buckets for the end.
    while buckets <= least + least / 8 + 64 {
        match search_pilots(hashes, multiplier, rows, buckets, &mut pilots) {
            Placing::Done => return Some(pilots),
            Placing::Crowded => buckets += buckets / 16 + 1,
            Placing::Collision(_) => break,
        }
    }
    None
}
