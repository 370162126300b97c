//! The formulas of Consensus-RecSplit, whose layout the core's `consensus` module explains.
//!
//! Unlike the other bit arrays, a part's bits go from the top of each byte. A node's own bits are then the lowest of
//! its seed, so the values that a search tries are consecutive seeds.

/// The least bucket is one node of 16 keys, which splits in four twice.
pub const LEAST_BUCKET_BITS: u32 = 4;
pub const MOST_BUCKET_BITS: u32 = 13;
pub const MAX_LEVELS: usize = levels(MOST_BUCKET_BITS);
/// Binary places of a level's bits a node.
pub const RATE_SHIFT: u32 = 12;
pub const SEED_BITS: u32 = 32;
pub const THRESHOLD_BITS: u32 = 16;
pub const MOST_HEAD: u32 = 14;

#[derive(Clone, Copy, Debug, Default)]
#[repr(C)]
pub struct Layout {
    pub bucket_bits: u32,
    /// The bits that a level's first node has besides its share, so that the search does not run out of seeds.
    pub head: u32,
    /// Bits a node, by level from the bottom.
    pub rates: [u16; MAX_LEVELS],
}

/// A level for each bit of a bucket's size, but the two lowest levels take two bits each.
pub const fn levels(bucket_bits: u32) -> usize {
    bucket_bits as usize - 2
}

/// The logarithms of the keys in a whole node of a level, and in each of its children.
#[inline(always)]
pub const fn sizes(level: usize) -> [u32; 2] {
    match level as u32 {
        level @ ..2 => [2 * level + 2, 2 * level],
        level => [level + 3, level + 2],
    }
}

/// The bit after a node's, from the start of its level.
#[inline(always)]
pub const fn end(head: u32, rate: u16, node: u32) -> u32 {
    head.wrapping_add(node.wrapping_add(1).wrapping_mul(rate as u32) >> RATE_SHIFT)
}

/// A key's place in its part, in buckets with 16 binary places, plus a half.
#[inline(always)]
pub const fn place(hash: u64, keys: u32, bucket_bits: u32) -> u32 {
    super::mix::reduce(hash, keys.wrapping_shl(THRESHOLD_BITS - bucket_bits))
        .wrapping_add(1 << (THRESHOLD_BITS - 1))
}

/// Where a key falls in a node, in all 32 bits. A seed needs no mixing, as its upper bits are other nodes' and so random.
#[inline(always)]
pub const fn hash(base: u32, seed: u32) -> u32 {
    base.wrapping_mul(seed)
}

/// The child of a node of `keys`.
#[inline(always)]
pub const fn child(hash: u32, keys: u32, child_bits: u32) -> u32 {
    ((hash as u64 * keys as u64) >> 32) as u32 >> child_bits
}
