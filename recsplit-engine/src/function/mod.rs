//! Bare functions: chooses the algorithm and the shards, and serializes what is found.

mod joined;
mod plan;
mod request;
mod solver;

pub use joined::Joined;
pub use plan::{Plan, Signer, check_count};
pub use request::{Algorithm, Request};
pub use solver::{Assembled, Assembly, Solver};
