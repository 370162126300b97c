//! What generated code of format 1 names. Checked-in files depend on every name and field here.

pub use crate::displace::{Buckets, Wide};
pub use crate::format::directory::{Directory, List};
pub use crate::format::shape::Level;
pub use crate::hash::Hash;
pub use crate::index::Index;
pub use crate::recsplit::{Forest, Single, Tree};
pub use crate::store::{
    Aligned, Column, Found, Keys, Ordered, Pool, Records, Wider, chars, find_fingerprint, find_pooled, ints,
};

use crate::store::Case;

impl<K> Keys<K> {
    /// Strings, before they came with their case.
    pub const fn pooled(len: usize, find: fn(&[u8]) -> Found, pool: &'static Pool, _samples: &[K]) -> Self {
        Self { len, find_bytes: find, pool, case: Case::Unknown, ..Self::EMPTY }
    }
}
