//! How keys and values are stored, and how a candidate entry is confirmed.
#![allow(missing_docs)]

mod arrays;
mod column;
mod fingerprint;
mod found;
mod keys;
mod ordered;
mod pool;
mod records;
pub mod section;

pub use arrays::{Aligned, chars, ints};
pub use column::{Column, Wider};
pub use fingerprint::find_fingerprint;
pub use found::Found;
pub use keys::{Case, Keys};
pub use ordered::Ordered;
pub use pool::{Pool, find_pooled};
pub use records::Records;
