//! A function in parts: Consensus, Displace or Peel.

mod header;
mod lookup;

pub use header::PartsHeader;
pub(crate) use header::VERSION;
pub use lookup::{Body, Method, PartsLookup};
