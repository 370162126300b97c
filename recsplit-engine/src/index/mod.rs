//! The index of a table: a hash, and a perfect hash function that takes each key's hash to its entry.
//!
//! This is where the forms meet the algorithms. A form says how its keys are read and which hashes it can use, and gets
//! back an [`Index`] as plain data, with the order in which it must store its keys.

mod built;
pub(crate) mod hashes;
mod job;
mod pieces;
mod search;

pub use built::{Function, Index};
pub(crate) use job::{Job, Method};
pub use pieces::{Mixing, Pieces};
pub(crate) use search::{search, swept, trees};
