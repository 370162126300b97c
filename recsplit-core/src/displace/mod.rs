//! Hash and displace: the index of the `fast` layout, and `Algorithm::Displace`.
//!
//! On 64-bit targets each table gets its own copy of this code, with its constants folded in. On
//! smaller ones, tables share it.
#![allow(missing_docs)]

mod leaf;
mod parts;
mod pilots;

pub use leaf::WideLeaf;
pub use parts::Parts;
pub use pilots::{Pilots, steered};
