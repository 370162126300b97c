//! A crate that hands `recsplit` on.
#![no_std]

pub use recsplit;
pub use recsplit::recsplit_set as set;
