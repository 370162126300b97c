//! What each algorithm hands to a table.

use super::Blobs;
use crate::signatures::kernel::Reading;
use recsplit_core::__v2::Hash;
use std::fmt::Debug;

/// An expression and its type.
pub struct Typed {
    pub type_name: String,
    pub value: String,
}

impl Typed {
    /// The run time's struct `name`.
    pub fn literal(name: &str, generics: &str, fields: &str) -> Self {
        Self { type_name: format!("rt::{name}{generics}"), value: format!("rt::{name} {{ {fields} }}") }
    }
}

/// A perfect hash function that can write itself as an `rt::Index`.
pub trait IndexSource: Debug {
    fn source(&self, keys: usize, blobs: &mut Blobs) -> Typed;

    /// The multiplier, the shift and the entry of each slot, if it is a wide leaf.
    fn as_leaf(&self) -> Option<(u64, u32, &[u8])> {
        None
    }
}

/// A function for a table's keys.
pub struct Solution {
    pub hash: Hash,
    /// How the keys were read for `hash`.
    pub reading: Reading,
    pub function: Box<dyn IndexSource>,
    /// The keys' rows by slot, unless the function keeps their order.
    pub rows: Option<Vec<u32>>,
}
