//! The searches, written once over [`Lanes`]. Lanes hold consecutive seeds and the lowest one wins.

use super::{Leaf, Split};
use crate::format::node::{self, POSITION_SHIFT, SCALE_SHIFT};
use crate::vector::kernel::{Lanes, weight};
use core::ops::Range;

const _: () = assert!(POSITION_SHIFT == 16 && node::ROTATED_BIT == 15);

/// [`node::multiplier`] of the seeds from `first` on.
#[inline(always)]
fn multipliers<V: Lanes>(first: u32, unit: u32) -> V {
    let seeds = V::numbers() + V::splat(first.wrapping_add(node::seed_offset(unit)));
    let spread = seeds * V::splat(node::SEED_FACTOR);
    (spread ^ spread.shift_right(node::SEED_SHIFT)) | V::splat(1)
}

/// Counts the keys of all children in one lane, as counters side by side. Counters may carry into each other, which at
/// worst passes a seed that the caller then finds wrong.
#[inline(always)]
pub fn split<V: Lanes>(bases: &[u32], split: &Split, seeds: Range<u32>) -> Option<u32> {
    // The bits of a counter, by the number of children. The last counter may be cut short, as the others imply it.
    const WIDTHS: [u8; 10] = [0, 0, 16, 15, 10, 7, 6, 5, 4, 4];
    // Child 8 shares the counter of child 0, as eight lanes can look up only eight weights.
    let width = WIDTHS[split.children] as u32;
    let weights = weight(V::numbers() & V::splat(7), width);
    let mut wanted = 0u32;
    for (child, &target) in split.targets.iter().enumerate() {
        wanted = wanted.wrapping_add(target.wrapping_shl(child as u32 * width));
    }
    let mut first = seeds.start;
    while first < seeds.end {
        let multipliers = multipliers::<V>(first, split.unit);
        let mut counters = V::splat(0);
        for &base in bases {
            let scaled = (V::splat(base) * multipliers).scale_top(split.scale as u16);
            counters = counters + scaled.shift_right(POSITION_SHIFT + SCALE_SHIFT).weigh(width, weights);
        }
        let found = counters.equal(V::splat(wanted));
        if found != 0 {
            return Some(first + found.trailing_zeros());
        }
        first += V::COUNT;
    }
    None
}

#[inline(always)]
fn slot_bit<V: Lanes>(hashes: V, slots: u32) -> V {
    hashes.scale_top(slots as u16).shift_right(POSITION_SHIFT).bit()
}

#[inline(always)]
pub fn leaf<V: Lanes>(bases: &[u32], leaf: Leaf, seeds: Range<u32>) -> Option<[u32; 2]> {
    let mut first = seeds.start;
    while first < seeds.end {
        let multipliers = multipliers::<V>(first, node::LEAF_UNIT);
        let found = match leaf.rotations {
            1 => plain(bases, leaf.slots, multipliers),
            _ => rotated(bases, leaf, multipliers),
        };
        if let Some([lane, rotation]) = found {
            return Some([first + lane, rotation]);
        }
        first += V::COUNT;
    }
    None
}

#[inline(always)]
fn plain<V: Lanes>(bases: &[u32], slots: u32, multipliers: V) -> Option<[u32; 2]> {
    let (mut taken, mut collisions) = (V::splat(0), V::splat(0));
    for &base in bases {
        let bit = slot_bit(V::splat(base) * multipliers, slots);
        collisions = collisions | (taken & bit);
        taken = taken | bit;
    }
    let found = collisions.equal(V::splat(0));
    (found != 0).then_some([found.trailing_zeros(), 0])
}

/// Rotation fitting: one half of the keys stays, and the other turns until it fills the gaps.
#[inline(always)]
fn rotated<V: Lanes>(bases: &[u32], leaf: Leaf, multipliers: V) -> Option<[u32; 2]> {
    let (mut fixed, mut turning) = (V::splat(0), V::splat(0));
    for &base in bases {
        let hashes = V::splat(base) * multipliers;
        let bit = slot_bit(hashes, leaf.slots);
        let turns = bit & hashes.spread_bit_15();
        turning = turning | turns;
        fixed = fixed | (bit ^ turns);
    }
    let full = V::splat(u32::MAX >> (32 - leaf.slots));
    // The lane stands above the rotation, so the least is the lowest seed with its lowest rotation.
    const LANE_SHIFT: u32 = 8;
    let mut best = u32::MAX;
    for rotation in 0..leaf.rotations {
        let found = (fixed | turning).equal(full);
        best = best.min(found.trailing_zeros() << LANE_SHIFT | rotation);
        turning = (turning.shift_left(1) | turning.shift_right(leaf.slots - 1)) & full;
    }
    (best >> LANE_SHIFT < V::COUNT).then_some([best >> LANE_SHIFT, best % (1 << LANE_SHIFT)])
}
