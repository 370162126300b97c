//! How the form `bytes` hashes a key. The templates of standalone files have the same steps.

/// The position that stands for the low byte of a key's length.
pub const LENGTH: i8 = i8::MIN;

/// The byte at `position`, which counts from the key's end if it is negative, or 0 if the key has none there.
/// To ignore case, it gets the bit that tells a from A.
#[inline(always)]
pub const fn byte(key: &[u8], position: i8, ignores_case: bool) -> u32 {
    let at = match position {
        LENGTH => return key.len() as u8 as u32,
        -127..0 => key.len().wrapping_sub(position.unsigned_abs() as usize),
        _ => position as usize,
    };
    (if at < key.len() { key[at] } else { 0 }) as u32 | (ignores_case as u32) << 5
}

/// The bytes of a key's sum: the low bits of the first choose its bucket, and the second is its fraction of the slots.
#[inline(always)]
pub const fn bucket_and_fraction(sum: u32) -> [u8; 2] {
    (sum as u16).to_le_bytes()
}

/// Where a pilot sends that second byte, among at most 256 slots.
#[inline(always)]
pub const fn slot(fraction: u8, pilot: u8, slots: u16) -> usize {
    (((fraction ^ pilot) as u16).wrapping_mul(slots) >> u8::BITS) as usize
}

#[test]
fn a_pilot_is_the_high_byte_of_a_wide_one() {
    for (byte, slots) in (0..=u8::MAX).flat_map(|byte| [1, 52, 256].map(|slots| (byte, slots))) {
        let wide = super::pilot::wide_pilot_slot(u16::from(byte) << 8, 0xa500, slots.into());
        assert_eq!(slot(byte, 0xa5, slots), wide);
    }
}
