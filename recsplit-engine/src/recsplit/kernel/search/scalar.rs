//! The reference: one seed at a time, through the reader's own formulas.

use super::{Leaf, Split};
use crate::format::{node, shape::MAX_FANOUT};
use core::ops::Range;

#[inline(never)]
pub fn split(bases: &[u32], split: &Split, mut seeds: Range<u32>) -> Option<u32> {
    seeds.find(|&seed| {
        let multiplier = node::multiplier(seed, split.unit);
        let mut counts = [0; MAX_FANOUT];
        for base in bases {
            counts[node::child(base.wrapping_mul(multiplier), split.scale) as usize] += 1;
        }
        counts == split.targets
    })
}

#[inline(never)]
pub fn leaf(bases: &[u32], Leaf { slots, rotations }: Leaf, seeds: Range<u32>) -> Option<[u32; 2]> {
    'seeds: for seed in seeds {
        let multiplier = node::multiplier(seed, node::LEAF_UNIT);
        let mut halves = [0u64; 2];
        for base in bases {
            let hash = base.wrapping_mul(multiplier);
            let half = &mut halves[(rotations > 1 && hash >> node::ROTATED_BIT & 1 == 1) as usize];
            let bit = 1 << node::slot(hash, slots, 0);
            if *half & bit != 0 {
                continue 'seeds;
            }
            *half |= bit;
        }
        let [fixed, turning] = halves;
        for rotation in 0..rotations {
            if fixed & (turning << rotation | turning >> (slots - rotation)) == 0 {
                return Some([seed, rotation]);
            }
        }
    }
    None
}
