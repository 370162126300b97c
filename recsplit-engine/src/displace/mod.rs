//! Hash and displace: the index of the `fast` layout, and `Algorithm::Displace`.

mod by_length;
mod filter;
mod flat;
mod kernel;
mod part;
mod parted;

pub use by_length::solve as solve_by_length;
pub use filter::Filter;
pub use flat::{MOST_KEYS_FOR_WIDE, solve};
pub use part::Load;
#[cfg(feature = "functions")]
pub use parted::solver;
