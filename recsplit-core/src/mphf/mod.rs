//! The bare function.

mod error;
pub mod header;
mod key;

pub use error::LoadError;
pub use key::MphfKey;

use crate::compact::{Forest, Tree};
use crate::format::words::Raw;
use crate::hash::Hash;
use crate::store::Index;
use core::fmt;
use header::Header;

/// A perfect hash function, read in place from the bytes that `recsplit_build::MphfBuilder` wrote.
///
/// With the default parameters it takes 1.8 bits a key, and gives each key its own index in
/// `0..len` in constant expected time. It stores no keys, so **a foreign key gets an index too**.
///
/// The algorithm is from Esposito, Mueller Graf and Vigna, *RecSplit: Minimal Perfect Hashing via
/// Recursive Splitting* (ALENEX 2020).
#[derive(Clone)]
pub struct Mphf<'a> {
    header: Header,
    hash: Hash,
    body: &'a [u8],
}

impl<'a> Mphf<'a> {
    /// Checks `bytes`, in time linear in their length, and borrows them. They need no alignment.
    ///
    /// Whatever this accepts answers every query in range and without a panic, even if forged.
    ///
    /// # Errors
    ///
    /// If the bytes are truncated, damaged, from a later format version or not a function at all.
    pub fn from_bytes(bytes: &'a [u8]) -> Result<Self, LoadError> {
        let (header, body) = Header::read(bytes)?;
        Ok(Self { header, hash: Header::hash(header.attempt), body })
    }

    /// The index of `key`, below [`range`](Self::range). A function of no keys gives 0.
    #[inline]
    #[must_use]
    pub fn index<Form, K: MphfKey<Form> + ?Sized>(&self, key: &K) -> usize {
        let signature = match key.raw() {
            Raw::Bytes(bytes) => self.hash.bytes::<false>(bytes),
            Raw::Word(word) => self.hash.word(word),
        };
        let Header { shape, directory, range, .. } = &self.header;
        let tree = Tree { bytes: self.body, levels: shape.levels(), leaves: shape.leaves() };
        Forest { tree, directory, last_slot: range.saturating_sub(1) }.index(signature)
    }

    /// The number of keys that the function was built from.
    #[must_use]
    pub const fn len(&self) -> usize {
        self.header.keys as usize
    }

    /// Whether the function was built from no keys.
    #[must_use]
    pub const fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The number of indices: [`len`](Self::len) for a minimal function, more for one built with a
    /// load factor, and fewer for a k-perfect one.
    #[must_use]
    pub const fn range(&self) -> usize {
        self.header.range as usize
    }

    /// The most keys that share an index: 1, unless the function is k-perfect.
    #[must_use]
    pub const fn keys_per_index(&self) -> usize {
        self.header.keys_per_index as usize
    }

    /// For `recsplit inspect`.
    #[doc(hidden)]
    #[must_use]
    pub const fn __header(&self) -> &Header {
        &self.header
    }
}

impl fmt::Debug for Mphf<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Mphf")
            .field("len", &self.len())
            .field("range", &self.range())
            .field("keys_per_index", &self.keys_per_index())
            .finish_non_exhaustive()
    }
}
