//! What all algorithms have in common: signatures fall into cells, by their top bits, and runs of cells are solved apart.
//!
//! A cell is a bucket of RecSplit's, or a part of the others'. The bytes do not depend on how the runs are cut.

pub(crate) mod kernel;
mod schedule;

pub use kernel::{Goal, Solved, optimised::scatter};
pub use schedule::{
    Each, Failure, MAX_KEYS, MAX_PARTITIONS, Resources, Run, Schedule, Solve, each_of, solve_in_memory,
    solve_in_order,
};
