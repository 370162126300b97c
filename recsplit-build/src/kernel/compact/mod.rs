//! Building the `compact` layout: signatures, to buckets, to seeds, to bits.

mod buckets;
mod merge;
mod tree;

pub use buckets::{scatter, solve};
pub use merge::{append, finish_merge, start_merge, survey};
