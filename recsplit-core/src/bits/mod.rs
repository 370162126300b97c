//! Reading bit arrays.
//!
//! Bit `i` is bit `i % 8` of byte `i / 8`. Reads out of bounds give arbitrary values, never a panic.
//!
//! A lookup is written once, as a `Lookup` over any `Bits`, and `dispatch` picks the reader. Nearly always the bits
//! that it wants lie within one 64-bit load. So on 64-bit targets it first runs on `one_word`, which has no loops and
//! gives up otherwise. It then starts again on `scan`, which goes as far as it must. Smaller targets have only that
//! one.

#[cfg(detects_processor)]
mod bmi2;
#[cfg(any(test, not(target_pointer_width = "64")))]
mod by_byte;
#[cfg(target_pointer_width = "64")]
mod by_word;
mod dispatch;
mod filled;
#[cfg(target_pointer_width = "64")]
mod one_word;
mod prefetch;
mod reader;
mod scan;
#[cfg(test)]
mod tests;

#[cfg(target_pointer_width = "64")]
pub use by_word::window;
pub use dispatch::{dispatch, in_place};
pub use filled::Filled;
pub use prefetch::prefetch;
pub use reader::{Bits, Lookup, Scan};
pub use scan::{Native, field, scan};
