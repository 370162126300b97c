//! The seed searches of the nodes.
//!
//! Each search tries the seeds from `seeds.start` on, and gives the lowest that works. It may give
//! one a little past `seeds.end`, which the caller discards.

mod choice;
mod node;
mod scalar;
mod vector;

pub use choice::{leaf, split};
pub use node::{Leaf, Split};
