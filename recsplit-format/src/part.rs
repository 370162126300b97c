//! A function in parts: a power of two of them, chosen by the top bits of the signature and solved apart.
//!
//! ```text
//! | record 0 | record 1 | ... | part 0 | part 1 | ... |      index = the record's first index + the place in the part
//! ```

/// A part's record: its first index, its number of keys and the first of its bytes, in 32 bits each.
pub type Record = [u8; 12];

#[inline(always)]
pub const fn record(fields: [u32; 3]) -> Record {
    let [[a, b, c, d], [e, f, g, h], [i, j, k, l]] =
        [fields[0].to_le_bytes(), fields[1].to_le_bytes(), fields[2].to_le_bytes()];
    [a, b, c, d, e, f, g, h, i, j, k, l]
}

/// The inverse of [`record`].
#[inline(always)]
pub const fn fields(&[a, b, c, d, e, f, g, h, i, j, k, l]: &Record) -> [u32; 3] {
    [u32::from_le_bytes([a, b, c, d]), u32::from_le_bytes([e, f, g, h]), u32::from_le_bytes([i, j, k, l])]
}

/// A signature with its lower bits spread over the top ones, which are the same throughout a part.
#[inline(always)]
pub const fn remix(signature: u64, seed: u32) -> u64 {
    signature.wrapping_mul(super::mix::GOLDEN).wrapping_mul(2 * seed as u64 + 1)
}
