//! The key side of every table type.

use super::{MISS, Pool};
use crate::key::Key;

/// A table's keys and the function that finds them.
///
/// The function is a pointer so that the type does not depend on the layout, and a program links
/// only the layouts that it uses. Strings use `find_bytes` and `pool`, other keys the rest.
#[derive(Debug)]
pub struct Keys<K: 'static> {
    pub(crate) len: usize,
    pub(crate) find_bytes: fn(&[u8]) -> usize,
    pub(crate) pool: &'static Pool,
    pub(crate) find_word: fn(u128) -> usize,
    pub(crate) typed: &'static [K],
}

impl<K> Clone for Keys<K> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K> Copy for Keys<K> {}

// Each `_samples` argument holds keys as the user wrote them, only for the compiler to check
// against `K`.
impl<K> Keys<K> {
    pub const EMPTY: Self =
        Self { len: 0, find_bytes: |_| MISS, pool: &Pool::EMPTY, find_word: |_| MISS, typed: &[] };

    /// Strings. `find` gives a key's entry, or a number past the end.
    pub const fn pooled(len: usize, find: fn(&[u8]) -> usize, pool: &'static Pool, _samples: &[K]) -> Self {
        Self { len, find_bytes: find, pool, ..Self::EMPTY }
    }

    /// Other keys. `find` gives the only entry that a key can be.
    pub const fn typed(find: fn(u128) -> usize, keys: &'static [K]) -> Self {
        Self { len: keys.len(), find_word: find, typed: keys, ..Self::EMPTY }
    }

    /// Strings that are not stored.
    pub const fn unstored_bytes(len: usize, find: fn(&[u8]) -> usize, _samples: &[K]) -> Self {
        Self { len, find_bytes: find, ..Self::EMPTY }
    }

    /// Other keys that are not stored.
    pub const fn unstored_words(len: usize, find: fn(u128) -> usize, _samples: &[K]) -> Self {
        Self { len, find_word: find, ..Self::EMPTY }
    }
}

impl<K: Key> Keys<K> {
    /// The key's entry, or a number past the end.
    #[inline(always)]
    pub fn find(&self, key: &K::Borrowed<'_>) -> usize {
        K::confirm(self, K::candidate(self, key), key)
    }

    #[inline(always)]
    pub(crate) fn entry(&self, key: &K::Borrowed<'_>) -> Option<usize> {
        self.in_range(self.find(key))
    }

    #[inline(always)]
    pub(crate) fn in_range(&self, entry: usize) -> Option<usize> {
        (entry < self.len).then_some(entry)
    }

    #[inline]
    pub(crate) fn at(&self, entry: usize) -> Option<&'static K::Borrowed<'static>> {
        K::stored(self, self.in_range(entry)?)
    }

    /// The entry of a key spelled exactly so, even if the table ignores case.
    pub(crate) fn exact_entry(&self, key: &K::Borrowed<'static>) -> Option<usize>
    where
        K::Borrowed<'static>: PartialEq,
    {
        self.entry(key).filter(|&entry| self.at(entry) == Some(key))
    }
}
