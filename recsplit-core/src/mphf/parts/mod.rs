//! A function in parts: Consensus, Displace, Peel or Sweep.
//!
//! They share a header and the records of `format::part`. A lookup finds the key's part, lets the algorithm give a
//! place in it, and adds the part's first index. Sweep does that only for the few keys that it has bumped.

mod header;
mod lookup;

pub use header::PartsHeader;
pub(crate) use header::VERSION;
pub(crate) use lookup::prefetch;
pub use lookup::{Body, Method, PartsLookup};
