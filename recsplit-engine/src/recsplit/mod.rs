//! RecSplit, the index of the `compact` layout and of bare functions: plan, solve, merge.

mod estimate;
mod kernel;
mod odds;
mod plan;
mod solve;
mod table;

pub use kernel::{Backend, Goal, Solved, optimised::scatter};
pub use plan::{MAX_KEYS, MAX_PARTITIONS, Parameters, Plan};
pub use solve::{Failure, Function, Run, Solver};
pub(crate) use table::solve;
