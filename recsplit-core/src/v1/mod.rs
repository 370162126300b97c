//! What generated code of format 1 names. Checked-in files depend on every name and field here.
//!
//! What only that format needs is in this folder.
#![allow(missing_docs)]

mod buckets;
mod keys;
mod records;

pub use crate::displace::WideLeaf as Wide;
pub use crate::format::directory::{Directory, List};
pub use crate::format::shape::Level;
pub use crate::forms::{Keys, Records, find_fingerprint, find_pooled};
pub use crate::hash::Hash;
pub use crate::index::Index;
pub use crate::recsplit::{Forest, Single, Tree};
pub use crate::store::{Aligned, Column, Found, Numbers as Wider, Ordered, Pool, chars, ints};
pub use buckets::Buckets;
