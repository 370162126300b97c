//! The keys of a range table, from ranges as they were given to plain data.
//!
//! ```text
//! a RangeList ──settle overlaps──► Runs ──choose and build──► a RangeTable ──emit──► source
//! ```
//!
//! The forms `trie`, `elias_fano` and `sorted` have twins of the same names in `recsplit-core`, which explain their ideas. All
//! work here follows the number of ranges, never their width.

mod elias_fano;
mod list;
mod number;
mod runs;
mod sorted;
mod table;
mod trie;

pub use elias_fano::EliasFano;
pub use list::{RangeList, SURROGATES};
pub use runs::{Duplicates, Overlap, Runs, Winner};
pub use sorted::Sorted;
pub use table::{RangeForm, RangeTable};
pub use trie::Trie;
