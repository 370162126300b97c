//! What generated code of format 1 names. Checked-in files depend on every name and field here.
//!
//! Most are the adapters of format 2. What only format 1 needs is in this folder.
#![allow(missing_docs)]

mod buckets;
mod keys;
mod records;

pub use crate::v2::{
    Aligned, Column, Directory, Forest, Found, Hash, Index, Keys, Level, List, Ordered, Pool, Records,
    Single, Tree, Wide, Wider, chars, find_fingerprint, find_pooled, ints,
};
pub use buckets::Buckets;
