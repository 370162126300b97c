//! Stored keys and values.

mod kernel;

pub use kernel::Numbers;
pub use kernel::optimised::{pack, pack_numbers};
pub(crate) use kernel::{Dense, Records, optimised::dense, optimised::records, optimised::slots};
