//! What every key type can do.

use crate::forms::Keys;
use crate::store::const_key::{ConstKey, bytes_of};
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

    /// The only entry that the key can be, and whether it is.
    #[doc(hidden)]
    fn find(keys: &Keys<Self>, key: &Self::Borrowed<'_>) -> Found;

    /// The same, in a table that stores no keys.
    #[doc(hidden)]
    fn find_unstored(keys: &Keys<Self>, key: &Self::Borrowed<'_>) -> Found;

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
        self.entry_of(self.find(key))
    }

    #[inline]
    pub(crate) fn at(&self, entry: usize) -> Option<&'static K::Borrowed<'static>> {
        self.near(entry, &mut Cursor::default())
    }

    #[inline]
    pub(crate) fn near(&self, entry: usize, cursor: &mut Cursor) -> Option<&'static K::Borrowed<'static>> {
        if entry < self.len { K::stored(self, entry, cursor) } else { None }
    }

    /// The entry of a key spelled exactly so, even if the table ignores case.
    pub(crate) fn exact_entry(&self, key: &K::Borrowed<'static>) -> Option<usize>
    where
        K::Borrowed<'static>: PartialEq,
    {
        self.entry(key).filter(|&entry| self.at(entry) == Some(key))
    }
}

impl<K: Key + ConstKey> Keys<K> {
    /// [`entry`](Self::entry) for a constant, which can call no method of a trait.
    #[allow(unsafe_code)]
    pub(crate) const fn entry_const(&self, key: &K::Borrowed<'_>) -> Option<usize> {
        if K::IS_STRING {
            // SAFETY: `ConstKey` promises that a string is borrowed as `str` or `[u8]`, which have no padding.
            self.strings.entry_const(self.len, unsafe { bytes_of(key) })
        } else {
            // SAFETY: `ConstKey` promises that any other key is borrowed as its own type.
            self.scalars.entry_const(unsafe { &*core::ptr::from_ref(key).cast::<K>() })
        }
    }
}
