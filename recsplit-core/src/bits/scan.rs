//! The target's reader that scans as far as it must, and so always answers.

use super::Lookup;

#[cfg(not(target_pointer_width = "64"))]
pub use super::by_byte::{ByByte as Native, field};
#[cfg(target_pointer_width = "64")]
pub use super::by_word::{ByWord as Native, field};

/// Runs a lookup on that reader.
#[inline(never)]
pub fn scan<L: Lookup>(lookup: &L, input: L::Input) -> L::Output {
    lookup.run(Native, input).unwrap_or_default()
}
