//! The key side of a range table.
//!
//! A range table cuts all keys of its type into *runs*: neighbours that have the same value, or none. Each run has a
//! *code*, which is the number of its value. The code after the last value's stands for a gap.
//!
//! ```text
//! keys   ..='/'  '0'..='9'  ':'..='@'  'A'..='Z'  '['..
//! code      2        0          2          1        2        two values, and the gap
//! ```
//!
//! Nothing is hashed, since a hash would tear neighbours apart. The forms are `trie`, `elias_fano` and `sorted`, and each
//! has a twin of the same name in `recsplit-engine`. [`Runs`] holds any. It does so as data, not as a pointer to a
//! function, so that lookups can be `const fn`s.
//!
//! A macro does not know its key type. So the first and the last run have no outer end here, and get the type's.
#![allow(missing_docs)]

mod elias_fano;
mod runs;
mod sorted;
mod trie;

pub use elias_fano::EliasFano;
pub use runs::Runs;
pub use sorted::Sorted;
pub use trie::Trie;
