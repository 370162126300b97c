//! What a tree asks of each node, whoever then searches for its seed.

use super::search::{Leaf, Split};
use crate::format::node::{self, BASE_SHIFT, LEAF_UNIT, SCALE_SHIFT};
use crate::format::shape::{Level, MAX_FANOUT, leaf_widths};
use core::ops::Range;

/// A search gives up after 16 bases, or 1,024 quotients. Each quotient covers about half of the expected trials or
/// more, so by then it has run hundreds of times too long.
const MAX_QUOTIENT: u32 = 16 << BASE_SHIFT;
/// Leaves room for the lanes of the last batch.
const MAX_SEED: u32 = u32::MAX - 64;

#[derive(Debug)]
#[repr(C)]
pub enum Node {
    Leaf(Leaf),
    Split(Split),
}

/// The fixed part of a node's code.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Width {
    pub seed_bits: u32,
    pub rotation_bits: u32,
}

/// The level whose split is the root of a tree of so many slots. A leaf has none.
#[inline(always)]
pub fn top_level(levels: &[Level], slots: u32) -> Option<&Level> {
    levels.iter().rfind(|level| slots > level.unit as u32)
}

impl Node {
    /// The root of a tree of so many keys and slots. A tree of under two slots has none.
    #[inline(always)]
    pub fn of(levels: &[Level], leaves: &[u8], keys: u32, slots: u32) -> Option<(Self, Width)> {
        let split =
            |split: Split, seed_bits: u32| Some((Self::Split(split), Width { seed_bits, rotation_bits: 0 }));
        let Some(&code) = leaves.get(slots as usize) else {
            let level = top_level(levels, slots)?;
            let last = level.last_child(slots);
            return split(
                apportion(keys, slots, level.unit as u32, level.scale(slots), last),
                level.rice(last),
            );
        };
        let (width, rotation_bits) = leaf_widths(code);
        if slots < 2 {
            None
        } else if keys > slots {
            // Where keys share slots, a leaf is a split into single slots.
            split(apportion(keys, slots, LEAF_UNIT, slots << SCALE_SHIFT, slots - 1), width)
        } else {
            let leaf = Leaf { slots, rotations: 1 << rotation_bits };
            Some((Self::Leaf(leaf), Width { seed_bits: width - rotation_bits, rotation_bits }))
        }
    }
}

impl Width {
    /// Computes the keys' bases for seed `from`, and gives the seeds from there on that share them. `None` if the
    /// search has gone on for too long.
    #[inline(always)]
    pub fn prepare(self, keys: &[u64], bases: &mut [u32], from: u32) -> Option<Range<u32>> {
        let quotient = from >> self.seed_bits;
        if quotient >= MAX_QUOTIENT || from >= MAX_SEED {
            return None;
        }
        for (base, &key) in bases.iter_mut().zip(keys) {
            *base = node::base(key, quotient);
        }
        let end = (u64::from(from) | ((1 << (self.seed_bits + BASE_SHIFT)) - 1)) + 1;
        Some(from..end.min(MAX_SEED.into()) as u32)
    }
}

/// For each child of a split of `slots`: where its keys are after [`distribute`], and its slots.
#[inline(always)]
pub fn children(split: &Split, slots: u32) -> impl Iterator<Item = (Range<usize>, u32)> {
    let mut end = 0;
    (0..).zip(&split.targets[..split.children]).map(move |(child, &keys)| {
        end += keys as usize;
        (end - keys as usize..end, split.unit.min(slots - child * split.unit))
    })
}

/// Shares the keys out in proportion to the slots of the children.
#[inline(always)]
fn apportion(keys: u32, slots: u32, unit: u32, scale: u32, last: u32) -> Split {
    let mut targets = [0; MAX_FANOUT];
    let mut before = 0;
    for (child, target) in (1..).zip(&mut targets) {
        *target = slots.min(child * unit) - slots.min((child - 1) * unit);
    }
    if keys != slots {
        for (child, target) in (1..last + 2).zip(&mut targets) {
            *target = keys * slots.min(child * unit) / slots - before;
            before += *target;
        }
    }
    Split { unit, scale, children: last as usize + 1, targets }
}

/// Writes the keys to `by_child`, child after child, and tells whether every child met its target.
#[inline(always)]
pub fn distribute(keys: &[u64], bases: &[u32], by_child: &mut [u64], split: &Split, seed: u32) -> bool {
    let (mut cursors, mut ends) = ([0; 16], [0; 16]);
    let mut total = 0;
    for (child, &target) in split.targets.iter().enumerate() {
        (cursors[child], ends[child]) = (total, total + target);
        total += target;
    }
    let multiplier = node::multiplier(seed, split.unit);
    for (&key, base) in keys.iter().zip(bases) {
        let cursor = &mut cursors[node::child(base.wrapping_mul(multiplier), split.scale) as usize];
        let Some(place) = by_child.get_mut(*cursor as usize) else {
            return false;
        };
        *place = key;
        *cursor += 1;
    }
    (0..split.children).all(|child| cursors[child] == ends[child])
}
