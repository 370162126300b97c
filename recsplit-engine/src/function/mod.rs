//! Bare functions: chooses the algorithm and the shards, and serializes what is found.
//!
//! A `Request` has the user's options. With the number of keys it gives a `Plan`, which says how many shards there are
//! and holds a `Solver` for one of them. The caller signs the keys and has the tasks solved, wherever it keeps them.
//! The solver assembles the tasks, and `Joined` puts the shards together.

mod joined;
mod plan;
mod request;
mod solver;

pub use joined::Joined;
pub use plan::{Plan, Signer, check_count};
pub use request::{Algorithm, Request};
pub use solver::{Assembled, Assembly, Solver};
