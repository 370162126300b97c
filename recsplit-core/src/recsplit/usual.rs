//! Functions with the default parameters, whose shape is then known to the compiler.
//!
//! The loop over the levels is unrolled, and their sizes and widths are constants instead of loads.

use super::forest::Forest;
use super::tree::{Tree, Walk};
use crate::bits::{Bits, Lookup};
use crate::format::shape::{Level, Shape, leaf_code};

/// The levels that leaves of 8 and buckets of 100 give, from the bottom: 4 leaves make 32 slots, 3 of those make 96,
/// and the root has up to 2 of those. Any other shape is only slower to read.
pub(super) const LEVELS: [Level; 3] =
    [level(8, 8, 1, [0, 1, 4, 7]), level(32, 39, 5, [0, 2, 6, 0]), level(96, 123, 16, [0, 2, 0, 0])];
/// The width of a leaf's fixed part, by its slots. Of a whole leaf's 8 bits, 3 are its rotation.
const LEAVES: [u8; 9] = [0, 0, 0, 1, 3, 4, 5, 7, leaf_code(8, 3)];
/// 192, which is nine standard deviations above the mean. A larger bucket goes to the general reader.
pub(super) const MOST_SLOTS: u32 = 2 * LEVELS[2].unit as u32;

const fn level(unit: u16, skip_bits: u16, skip_codes: u16, [a, b, c, d]: [u8; 4]) -> Level {
    let rice = [a, b, c, d, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
    Level { reciprocal: Level::reciprocal(unit as u32), unit, skip_bits, skip_codes, rice, rare: false }
}

pub fn is_usual(shape: &Shape) -> bool {
    let is_rare = |level: &Level| level.rare;
    shape.leaves() == LEAVES
        && shape.levels().strip_prefix(&LEVELS).is_some_and(|rest| rest.iter().all(is_rare))
}

/// A forest whose shape is [usual](is_usual), for a reader of one word.
pub struct Usual<'a>(pub Forest<'a>);

impl Lookup for Usual<'_> {
    type Input = u64;
    type Output = u32;

    #[inline(always)]
    fn run<B: Bits>(&self, bits: B, signature: u64) -> Option<u32> {
        let Self(forest) = self;
        let tree = &Tree { bytes: forest.tree.bytes, levels: &LEVELS, leaves: &LEAVES };
        let bucket = forest.locate(bits, signature).filter(|it| it.slots <= MOST_SLOTS)?;
        let mut walk = Walk::new(bits, tree, bucket, signature)?;
        walk.descend::<B, true>(bits, tree, &LEVELS[2])?;
        walk.descend::<B, true>(bits, tree, &LEVELS[1])?;
        walk.descend::<B, true>(bits, tree, &LEVELS[0])?;
        Some(walk.finish(bits, tree)?.min(forest.last_slot))
    }
}
