//! The shape of the splitting trees and their Golomb-Rice parameters.
//!
//! Sizes count slots, the indices that a subtree hands out. In a minimal function each key has one.

use super::node::SCALE_SHIFT;

/// A search keeps a bit for each slot of a leaf in a lane of 32 bits.
pub const MAX_LEAF_SLOTS: usize = 32;
/// What the largest leaves get: `0.35 * 24 + 0.5`, rounded up.
pub const MAX_FANOUT: usize = 9;
/// Small enough for [`Level::last_child`] and [`Level::scale`] to be exact.
pub const MAX_BUCKET_SLOTS: u32 = 4095;
/// Enough for binary splits from leaves of 2 up to the largest bucket: `2 * 2^11` is 4096.
pub const MAX_LEVELS: usize = 11;
/// The widest fixed part of a code, and the most that five bits of a [`leaf_code`] hold.
pub const MAX_RICE: u8 = 31;

const RECIPROCAL_SHIFT: u32 = 24;

/// A leaf's code in one byte: the width of its fixed part, and how many of those bits rotate.
pub const fn leaf_code(width: u32, rotation_bits: u32) -> u8 {
    (width | rotation_bits << 5) as u8
}

/// The inverse of [`leaf_code`].
#[inline(always)]
pub const fn leaf_widths(code: u8) -> (u32, u32) {
    ((code & MAX_RICE) as u32, (code >> 5) as u32)
}

/// The nodes that split their slots into children of `unit`, and a last child that may be smaller.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct Level {
    /// `2^24 / unit`, rounded up, so that no lookup divides.
    pub reciprocal: u32,
    pub unit: u16,
    /// Fixed bits in the subtree of a whole child.
    pub skip_bits: u16,
    /// Codes in the subtree of a whole child.
    pub skip_codes: u16,
    /// The Rice parameter, by the number of the last child. The first is 0: one child is no split.
    pub rice: [u8; 16],
    /// Few buckets reach this level, so a branch around it costs less than a needless step.
    pub rare: bool,
}

impl Level {
    pub const fn reciprocal(unit: u32) -> u32 {
        (1u32 << RECIPROCAL_SHIFT).div_ceil(unit)
    }

    /// `(slots - 1) / unit`, without a division.
    #[inline(always)]
    pub const fn last_child(&self, slots: u32) -> u32 {
        slots.wrapping_mul(self.reciprocal).wrapping_sub(1 << (RECIPROCAL_SHIFT - SCALE_SHIFT))
            >> RECIPROCAL_SHIFT
    }

    /// `slots / unit` in fixed point.
    #[inline(always)]
    pub const fn scale(&self, slots: u32) -> u32 {
        slots.wrapping_mul(self.reciprocal) >> (RECIPROCAL_SHIFT - SCALE_SHIFT)
    }

    #[inline(always)]
    pub fn rice(&self, last_child: u32) -> u32 {
        self.rice[last_child as usize % 16] as u32
    }
}

/// Every tree of one function.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Shape {
    leaves: [u8; MAX_LEAF_SLOTS + 1],
    levels: [Level; MAX_LEVELS],
    fanouts: [u8; MAX_LEVELS],
    leaf_slots: u8,
    depth: u8,
}

impl Shape {
    /// A lone leaf, from the codes for 2 slots and more. `None` if they are out of range.
    pub fn new(codes: &[u8]) -> Option<Self> {
        let mut leaves = [0; MAX_LEAF_SLOTS + 1];
        leaves.get_mut(2..2 + codes.len())?.copy_from_slice(codes);
        for (slots, &code) in (2..).zip(codes) {
            let (width, rotation_bits) = leaf_widths(code);
            if rotation_bits > width || 1 << rotation_bits > slots {
                return None;
            }
        }
        Some(Self {
            leaves,
            levels: [Level::default(); MAX_LEVELS],
            fanouts: [0; MAX_LEVELS],
            leaf_slots: codes.len() as u8 + 1,
            depth: 0,
        })
    }

    /// Adds a level on top, from the Rice parameters for 2 children and more. `None` if out of range.
    pub fn push_level(&mut self, rice: &[u8], mean_bucket_slots: u32) -> Option<()> {
        let unit = self.capacity();
        if rice.is_empty() || unit >= MAX_BUCKET_SLOTS || rice.iter().any(|&r| r > MAX_RICE) {
            return None;
        }
        let (skip_bits, skip_codes) = match self.levels().last() {
            None => (leaf_widths(self.leaves[unit as usize]).0, 1),
            Some(below) => {
                let fanout = unit / below.unit as u32;
                (
                    below.rice(fanout - 1) + fanout * below.skip_bits as u32,
                    1 + fanout * below.skip_codes as u32,
                )
            }
        };
        let mut level = Level {
            reciprocal: Level::reciprocal(unit),
            unit: unit as u16,
            skip_bits: skip_bits.try_into().ok()?,
            skip_codes: skip_codes.try_into().ok()?,
            rice: [0; 16],
            // Bucket sizes are Poisson: this is half a standard deviation above the mean.
            rare: unit > mean_bucket_slots.saturating_add(mean_bucket_slots.isqrt() / 2),
        };
        level.rice[..MAX_FANOUT].get_mut(1..=rice.len())?.copy_from_slice(rice);
        *self.levels.get_mut(self.depth as usize)? = level;
        self.fanouts[self.depth as usize] = rice.len() as u8 + 1;
        self.depth += 1;
        Some(())
    }

    /// Drops the levels and leaf sizes that no bucket of at most `slots` reaches.
    pub fn trim(&mut self, slots: u32) {
        while self.levels().last().is_some_and(|l| l.unit as u32 >= slots) {
            self.depth -= 1;
        }
        self.leaf_slots = slots.clamp(1, self.leaf_slots as u32) as u8;
    }

    /// The slots of the largest tree.
    pub fn capacity(&self) -> u32 {
        match self.levels().last() {
            None => self.leaf_slots as u32,
            Some(top) => top.unit as u32 * self.fanouts[self.depth as usize - 1] as u32,
        }
    }

    /// Leaf codes by number of slots, from 0.
    #[inline(always)]
    pub fn leaves(&self) -> &[u8] {
        self.leaves.get(..=self.leaf_slots as usize).unwrap_or(&[])
    }

    /// The levels, from the bottom.
    #[inline(always)]
    pub fn levels(&self) -> &[Level] {
        self.levels.get(..self.depth as usize).unwrap_or(&[])
    }

    /// What [`push_level`](Self::push_level) was given, from the bottom.
    pub fn rice_rows(&self) -> impl Iterator<Item = &[u8]> {
        let rows = self.levels().iter().zip(self.fanouts);
        rows.map(|(level, fanout)| &level.rice[1..fanout as usize])
    }
}
