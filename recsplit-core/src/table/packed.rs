//! `PackedMap`.

use super::common::{common, index_in_constant, key_methods};
use super::iter::{Keys, PackedEntries, PackedValues};
use super::map::map_methods;
use crate::key::Key;
use crate::store::const_key::ConstKey;
use crate::{forms, store};
use core::fmt;

/// An immutable map from a data file, whose values are packed and therefore returned by copy.
///
/// Integers take the bits that their range needs and each distinct string is stored once, so no row
/// costs a token to compile or a relocation to load. In all else it is like a [`Map`](crate::Map).
pub struct PackedMap<K: 'static, V: 'static> {
    #[doc(hidden)]
    pub __keys: forms::Keys<K>,
    #[doc(hidden)]
    pub __value: fn(usize) -> Option<V>,
}

common!(PackedMap<K, V>, __value: |_| None);
map_methods!(PackedMap, PackedEntries, 'a, V);

impl<K: Key, V> PackedMap<K, V> {
    /// The value of `key`.
    #[inline]
    #[must_use]
    pub fn get(&self, key: &K::Borrowed<'_>) -> Option<V> {
        (self.__value)(self.get_index(key)?)
    }

    /// The keys with their values.
    pub fn iter(&self) -> PackedEntries<'_, K, V> {
        PackedEntries {
            entries: 0..self.len(),
            cursor: store::Cursor::default(),
            keys: &self.__keys,
            value: &self.__value,
        }
    }

    /// The values, in the order of [`iter`](Self::iter).
    pub fn values(&self) -> PackedValues<'_, V> {
        PackedValues { entries: 0..self.len(), cursor: store::Cursor::default(), value: &self.__value }
    }
}

impl<K: Key + ConstKey, V> PackedMap<K, V> {
    index_in_constant!();
}

/// Packed maps are equal when they have the same entries, in any order.
impl<K: Key, V: PartialEq> PartialEq for PackedMap<K, V>
where
    K::Borrowed<'static>: PartialEq,
{
    fn eq(&self, other: &Self) -> bool {
        let theirs = |key| (other.__value)(other.__keys.exact_entry(key)?);
        self.len() == other.len() && self.iter().all(|(key, value)| theirs(key) == Some(value))
    }
}
