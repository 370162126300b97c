//! What every algorithm gives a table.

/// A perfect hash function: from a key's hash to the only entry that the key can be.
pub trait Index {
    /// The entry for a key with this hash.
    fn index(&self, hash: u64) -> usize;
}
