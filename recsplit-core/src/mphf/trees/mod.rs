//! A RecSplit function.

mod header;
mod lookup;

pub use header::TreesHeader;
pub(crate) use header::write_shape;
pub use lookup::{Codes, Trees, TreesLookup};
