//! The range tables, and their iterators.

mod common;
mod iter;
mod map;
mod set;

pub use iter::{Entries, Iter, PackedEntries};
pub use map::{PackedRangeMap, RangeMap};
pub use set::RangeSet;
