//! The formulas of hash and displace.
//!
//! A hash times the number of buckets has a whole part, the bucket, and a fraction. The fraction times the bucket's
//! pilot chooses the slot.

/// Added to a pilot, so that two keys whose fractions are close still start far apart. It is the first 32 bits of the
/// fraction of the square root of 2.
pub const PILOT_BASE: u64 = 0x6a09_e667;

/// A number below `count`, unless that is 0, and the fraction that is left.
#[inline(always)]
pub const fn scale(hash: u64, count: usize) -> (usize, u64) {
    if !cfg!(target_pointer_width = "64") {
        // A count has at most 32 bits here, which halves the multiplications. On a small processor each is a call.
        let low = hash as u32 as u64 * count as u64;
        let high = (hash >> 32) * count as u64 + (low >> 32);
        return ((high >> 32) as usize, high << 32 | low as u32 as u64);
    }
    let [fraction, whole] = super::mix::multiply(hash, count as u64);
    (whole as usize, fraction)
}

/// A key's position among the slots, as a fraction. Each next pilot moves it on by `fraction`, so a search only adds.
#[inline(always)]
pub const fn steer(fraction: u64, pilot: u8) -> u64 {
    fraction.wrapping_mul(PILOT_BASE + pilot as u64)
}

#[inline(always)]
pub const fn slot(fraction: u64, pilot: u8, slots: usize) -> usize {
    scale(steer(fraction, pilot), slots).0
}

/// For wide pilots: the top bits of a hash, which choose its bucket, and the next 16.
#[inline(always)]
pub const fn bucket_and_fraction(hash: u64, bucket_bits: u32) -> (usize, u16) {
    ((hash >> (u64::BITS - bucket_bits)) as usize, (hash >> (u64::BITS - u16::BITS - bucket_bits)) as u16)
}

/// Where a wide pilot sends those 16 bits, among at most 65,536 slots.
#[inline(always)]
pub const fn wide_pilot_slot(fraction: u16, pilot: u16, slots: u32) -> usize {
    (((fraction ^ pilot) as u32).wrapping_mul(slots) >> u16::BITS) as usize
}
