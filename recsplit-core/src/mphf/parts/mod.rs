//! A function in parts: Consensus, Displace or Peel.
//!
//! They share a header and the records of `format::part`. A lookup finds the key's part, lets the algorithm give a
//! place in it, and adds the part's first index.

mod header;
mod lookup;

pub use header::PartsHeader;
pub(crate) use header::VERSION;
pub use lookup::{Body, Method, PartsLookup};
