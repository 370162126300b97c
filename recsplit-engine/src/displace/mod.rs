//! Hash and displace: the index of the `fast` layout, and `Algorithm::Displace`.

mod kernel;
mod leaf;
mod parts;
mod pilots;

pub use leaf::{MOST_KEYS_FOR_A_LEAF, WideLeaf};
#[cfg(feature = "functions")]
pub(crate) use parts::solver;
pub use parts::{MOST_KEYS_FOR_ONE_PART, Parts};
pub(crate) use pilots::SECONDS_A_KEY;
pub use pilots::{Load, Pilots};
