//! The sizes that the forms of a range table are built on.

/// A leaf of a trie has `2^4` bytes, and a middle node `2^5` leaves. For Unicode's properties no other pair is more than
/// 2% smaller, and constants spare a lookup two shifts by a variable.
pub const LEAF_BITS: u32 = 4;
pub const MIDDLE_BITS: u32 = 5;
/// A set has a bit for each key, so a byte serves `2^3` keys.
pub const SET_BITS: u32 = 3;

/// Eight ranges and their gaps. A walk over more takes as long as a lookup in another form.
pub const MOST_SORTED_ENDS: usize = 16;

/// A compact list has a sample for every `2^4` buckets. That is about one more bit a bucket.
pub const STRIDE_BITS: u32 = 4;

/// The bits that numbers up to `most` need.
#[inline(always)]
pub const fn width(most: u32) -> u32 {
    u32::BITS - most.leading_zeros()
}

/// In unary a stride takes `ends + 16` bits. From so many ends on, that is room for 16 numbers of their [`width`]:
/// `16 * 7 = 96 + 16`.
pub const CROWDED_ENDS: u32 = 96;

/// Whether a stride with so many ends has its counts in binary.
#[inline(always)]
pub const fn is_crowded(ends: u32) -> bool {
    ends >= CROWDED_ENDS
}
