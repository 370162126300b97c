//! Consensus-RecSplit: every node has a fixed share of bits, and the search backtracks until all fit.

mod kernel;
mod plan;

pub use plan::{check, solver};
