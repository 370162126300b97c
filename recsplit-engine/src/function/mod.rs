//! Bare functions: chooses the algorithm, and serializes what it finds.

mod request;
mod solver;

pub use request::{Algorithm, Request};
pub use solver::Solver;
