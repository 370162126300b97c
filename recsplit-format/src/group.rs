//! Strings grouped by their length, which then need no offsets.

use super::mix::reduce;

/// The strings of one length. String `first + i` starts at byte `start + i * len`, up to the next group's `first`.
///
/// Groups are sorted by length, and end with one of no strings whose length is `u32::MAX`.
#[derive(Clone, Copy, Debug, Default)]
#[repr(C)]
pub struct Group {
    pub len: u32,
    pub first: u32,
    pub start: u32,
}

/// The strings of one length in the form `by_length`, and their pilots.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Part {
    /// The first byte of the first string.
    pub start: u32,
    /// Its entry. If there are no strings it is `u32::MAX`, which is no entry.
    pub first: u32,
    pub count: u32,
    pub first_bucket: u32,
    pub buckets: u32,
}

/// A `fast` table loads words that reach this far beyond either end of a string.
pub const MARGIN: usize = 8;
/// The zeros before and after its strings. A length that has none reads one of up to 16 bytes at the start.
pub const MARGINS: [usize; 2] = [MARGIN, MARGIN + 16];

/// Moves a signature into the buckets of its group, whose top halves run from `from` up to `to`.
#[inline(always)]
pub const fn confine(signature: u64, from: u32, to: u32) -> u64 {
    let top = from.wrapping_add(reduce(signature, to.wrapping_sub(from)));
    (top as u64) << 32 | (signature ^ signature >> 32) as u32 as u64
}
