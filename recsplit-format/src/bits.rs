//! What every bit array has in common.

/// Bytes that follow every bit array, so that a 64-bit load at any of its bits stays in bounds.
pub const PADDING: usize = 7;
