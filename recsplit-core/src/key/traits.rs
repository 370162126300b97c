//! What every key type can do.

use crate::forms::Keys;
use crate::store::{Cursor, Found};

pub trait Sealed {}

/// A type that a table can have as its key.
///
/// | key type | `get` takes, and iterators yield |
/// |---|---|
/// | `&str` | `&str` |
/// | `&[u8]`, `[u8; N]`, `&[u8; N]` | `&[u8]` |
/// | any integer, `char`, `bool` | a reference to it |
/// | a tuple of up to 12 of these | a reference to it; the strings in it may be short-lived |
/// | `Phf<T>`, with the feature `phf` | `&T` |
///
/// An integer hashes by its value, whatever its type. The trait is sealed.
///
/// Generic code takes a key in its borrowed form:
///
/// ```
/// # use recsplit_core::{Key, Map};
/// fn count<K: Key>(map: &Map<K, u32>, key: &K::Borrowed<'_>) -> u32 {
///     map.get(key).copied().unwrap_or(0)
/// }
/// # assert_eq!(count(&Map::<&str, u32>::new(), "a"), 0);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the key of a recsplit table",
    note = "keys are `&str`, byte strings, integers, `char`, `bool` and tuples of these"
)]
pub trait Key: Sealed + Sized + 'static {
    /// The one form in which a key is looked up.
    type Borrowed<'a>: ?Sized;

    /// What the table's own function finds.
    #[doc(hidden)]
    fn candidate(keys: &Keys<Self>, key: &Self::Borrowed<'_>) -> Found;

    /// Compares the key, unless that function has.
    #[doc(hidden)]
    fn confirm(keys: &Keys<Self>, found: Found, key: &Self::Borrowed<'_>) -> Found;

    #[doc(hidden)]
    #[inline(always)]
    fn find(keys: &Keys<Self>, key: &Self::Borrowed<'_>) -> Found {
        Self::confirm(keys, Self::candidate(keys, key), key)
    }

    /// The value. Each way to find a key has its own quickest way to that.
    #[doc(hidden)]
    #[inline(always)]
    fn pick<'a, V>(keys: &Keys<Self>, key: &Self::Borrowed<'_>, values: &'a [V]) -> Option<&'a V> {
        Self::find(keys, key).pick(values)
    }

    #[doc(hidden)]
    fn stored(
        keys: &Keys<Self>,
        entry: usize,
        cursor: &mut Cursor,
    ) -> Option<&'static Self::Borrowed<'static>>;
}

impl<K: Key> Keys<K> {
    /// The only entry that `key` can be, and whether it is.
    #[inline(always)]
    pub fn find(&self, key: &K::Borrowed<'_>) -> Found {
        K::find(self, key)
    }

    #[inline(always)]
    pub(crate) fn entry(&self, key: &K::Borrowed<'_>) -> Option<usize> {
        self.in_range(self.find(key).number())
    }

    #[inline(always)]
    pub(crate) fn in_range(&self, entry: usize) -> Option<usize> {
        (entry < self.len).then_some(entry)
    }

    #[inline]
    pub(crate) fn at(&self, entry: usize) -> Option<&'static K::Borrowed<'static>> {
        self.near(entry, &mut Cursor::default())
    }

    #[inline]
    pub(crate) fn near(&self, entry: usize, cursor: &mut Cursor) -> Option<&'static K::Borrowed<'static>> {
        K::stored(self, self.in_range(entry)?, cursor)
    }

    /// The entry of a key spelled exactly so, even if the table ignores case.
    pub(crate) fn exact_entry(&self, key: &K::Borrowed<'static>) -> Option<usize>
    where
        K::Borrowed<'static>: PartialEq,
    {
        self.entry(key).filter(|&entry| self.at(entry) == Some(key))
    }
}
