//! The key side of every table type.

use super::{Found, Pool};

/// What `find_bytes` makes of A to Z, for lookups that cannot call it.
#[derive(Clone, Copy, Debug)]
pub enum Case {
    Exact,
    Ignored,
    /// Format 1 does not say.
    Unknown,
}

/// A table's keys and the function that finds them.
///
/// The function is a pointer so that the type does not depend on the layout, and a program links
/// only the layouts that it uses. Strings use `find_bytes` and `pool`, other keys the rest.
#[derive(Debug)]
pub struct Keys<K: 'static> {
    pub(crate) len: usize,
    pub(crate) find_bytes: fn(&[u8]) -> Found,
    pub(crate) pool: &'static Pool,
    pub(crate) case: Case,
    pub(crate) find_word: fn(u128) -> Found,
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
    pub const EMPTY: Self = Self {
        len: 0,
        find_bytes: |_| Found::MISS,
        pool: &Pool::EMPTY,
        case: Case::Exact,
        find_word: |_| Found::MISS,
        typed: &[],
    };

    /// Strings.
    pub const fn strings(
        len: usize,
        find: fn(&[u8]) -> Found,
        pool: &'static Pool,
        ignore_case: bool,
        _samples: &[K],
    ) -> Self {
        let case = if ignore_case { Case::Ignored } else { Case::Exact };
        Self { len, find_bytes: find, pool, case, ..Self::EMPTY }
    }

    /// Other keys. `find` leaves the comparison to the key type.
    pub const fn typed(find: fn(u128) -> Found, keys: &'static [K]) -> Self {
        Self { len: keys.len(), find_word: find, typed: keys, ..Self::EMPTY }
    }

    /// Strings that are not stored.
    pub const fn unstored_bytes(len: usize, find: fn(&[u8]) -> Found, _samples: &[K]) -> Self {
        Self { len, find_bytes: find, ..Self::EMPTY }
    }

    /// Other keys that are not stored.
    pub const fn unstored_words(len: usize, find: fn(u128) -> Found, _samples: &[K]) -> Self {
        Self { len, find_word: find, ..Self::EMPTY }
    }

    /// Keys that are not stored, and hash themselves. A debug build keeps the first few, to check that.
    pub const fn unstored_custom(len: usize, find: fn(u128) -> Found, first: &'static [K]) -> Self {
        Self { len, find_word: find, typed: if cfg!(debug_assertions) { first } else { &[] }, ..Self::EMPTY }
    }
}
