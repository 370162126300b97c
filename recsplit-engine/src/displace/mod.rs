//! Hash and displace: the index of the `fast` layout.

mod by_length;
mod flat;
mod kernel;
mod part;

pub use by_length::solve as solve_by_length;
pub use flat::{MOST_KEYS_FOR_WIDE, solve};
pub use part::Load;
