//! Writing Rust source. It names the run time as `rt`, an alias of `recsplit::__v2`.

mod blobs;
mod kernel;
mod solution;

pub use blobs::Blobs;
pub(crate) use solution::{IndexSource, Solution, Typed};
