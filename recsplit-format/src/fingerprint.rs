//! The bits of a hash that stand for a key.

/// The top `width` bits of `hash`, for 1 to 32.
#[inline(always)]
pub const fn highest(hash: u64, width: u32) -> u32 {
    ((hash >> 32) as u32).wrapping_shr(width.wrapping_neg())
}

/// The lowest `width` bits of `hash`, for 1 to 31.
#[inline(always)]
pub const fn lowest(hash: u64, width: u32) -> u32 {
    hash as u32 & !u32::MAX.wrapping_shl(width)
}
