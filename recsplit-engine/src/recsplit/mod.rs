//! RecSplit, the index of the `compact` layout and of bare functions: plan, solve, merge.

mod estimate;
mod kernel;
mod plan;
mod solve;

pub use plan::{Parameters, Plan};
pub use solve::{Function, Solver, Surveyed};
