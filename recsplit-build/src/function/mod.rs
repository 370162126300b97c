//! Building a function of the `compact` layout from signatures: plan, solve, merge.

mod estimate;
mod odds;
mod plan;
mod solve;
pub mod threads;

pub use plan::{MAX_KEYS, MAX_PARTITIONS, Parameters, Plan};
pub use solve::{Failure, Function, MAX_ATTEMPTS, Progress, Run, Solver, no_seed};
