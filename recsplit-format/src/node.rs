//! The hash of one node of a splitting tree: `base * multiplier`, in 32 bits.
//!
//! The base depends on the key and the multiplier on the seed. A search mixes each of them once, so hashing a key under
//! a seed costs one multiplication, and 32 bits let a vector hold twice as many seeds as 64 would. The top 16 bits of
//! the hash choose a child or a slot, and the next says whether the key is rotated.

/// Seeds whose Rice quotients agree above this bit share a [`base`].
pub const BASE_SHIFT: u32 = 6;
/// A prime near `2^32` over the golden ratio, which spreads consecutive seeds far apart.
pub const SEED_FACTOR: u32 = 0x9e37_79b1;
pub const SEED_SHIFT: u32 = 15;
/// The hash bit that puts a key in the rotated half of a leaf.
pub const ROTATED_BIT: u32 = 15;
/// Only the hash bits above this one choose a child or a slot.
pub const POSITION_SHIFT: u32 = 16;
/// A scale is a number of children with this many binary places.
pub const SCALE_SHIFT: u32 = 12;
/// The `unit` of a leaf.
pub const LEAF_UNIT: u32 = 1;

/// A signature folded to 32 bits. Two keys that fold alike differ again once the seeds reach the next base.
#[inline(always)]
pub const fn base(signature: u64, quotient: u32) -> u32 {
    let factor = (quotient >> BASE_SHIFT) << 1 | 1;
    (signature as u32).wrapping_add(((signature >> 32) as u32).wrapping_mul(factor))
}

/// Added to a seed, so that the levels of a tree try different functions.
#[inline(always)]
pub const fn seed_offset(unit: u32) -> u32 {
    unit << 20
}

#[inline(always)]
pub const fn multiplier(seed: u32, unit: u32) -> u32 {
    let spread = seed.wrapping_add(seed_offset(unit)).wrapping_mul(SEED_FACTOR);
    (spread ^ spread >> SEED_SHIFT) | 1
}

#[inline(always)]
pub const fn hash(base: u32, seed: u32, unit: u32) -> u32 {
    base.wrapping_mul(multiplier(seed, unit))
}

/// The child that a key goes to.
#[inline(always)]
pub const fn child(hash: u32, scale: u32) -> u32 {
    (hash >> POSITION_SHIFT).wrapping_mul(scale) >> (POSITION_SHIFT + SCALE_SHIFT)
}

/// A key's slot in a leaf of `slots`.
#[inline(always)]
pub fn slot(hash: u32, slots: u32, rotation: u32) -> u32 {
    let plain = (hash >> POSITION_SHIFT).wrapping_mul(slots) >> POSITION_SHIFT;
    let turned = plain + (rotation & (hash >> ROTATED_BIT & 1).wrapping_neg());
    super::hint::select_unpredictable(turned >= slots, turned.wrapping_sub(slots), turned)
}
