//! A RecSplit function as bytes: a header with its shape and the parameters of its directory, and then the bit array
//! that the `recsplit` module explains.

mod header;
mod lookup;

pub use header::TreesHeader;
pub(crate) use header::write_shape;
pub use lookup::{Codes, Trees, TreesLookup};
