//! `Map` and `OrderedMap`.

use super::common::{common, index_in_constant, key_methods};
use super::iter::{Entries, Keys, Values};
use crate::key::Key;
use crate::store::const_key::ConstKey;
use crate::{forms, store};
use core::{fmt, ops::Index};

/// The methods and traits of every map that stores its keys, given `index` and `iter`.
macro_rules! map_methods {
    ($name:ident, $entries:ident, $life:lifetime, $value:ty) => {
        impl<K: Key, V> $name<K, V> {
            key_methods!(contains_key);

            /// The table's own copy of `key`, and its value.
            #[inline]
            #[must_use]
            pub fn get_key_value<$life>(
                &$life self,
                key: &K::Borrowed<'_>,
            ) -> Option<(&'static K::Borrowed<'static>, $value)> {
                self.index(self.get_index(key)?)
            }

            /// [`get_key_value`](Self::get_key_value), under phf's name.
            #[inline]
            #[must_use]
            pub fn get_entry<$life>(
                &$life self,
                key: &K::Borrowed<'_>,
            ) -> Option<(&'static K::Borrowed<'static>, $value)> {
                self.get_key_value(key)
            }

            /// The entry at `index` in iteration order: the inverse of
            /// [`get_index`](Self::get_index).
            #[inline]
            #[must_use]
            pub fn index<$life>(
                &$life self,
                index: usize,
            ) -> Option<(&'static K::Borrowed<'static>, $value)> {
                self.iter().nth(index)
            }

            /// [`iter`](Self::iter), under phf's name.
            pub fn entries(&self) -> $entries<'_, K, V> {
                self.iter()
            }

            /// The keys, in the order of [`iter`](Self::iter).
            pub fn keys(&self) -> Keys<'_, K> {
                Keys { entries: 0..self.len(), cursor: store::Cursor::default(), keys: &self.__keys }
            }
        }

        impl<$life, K: Key, V> IntoIterator for &$life $name<K, V> {
            type Item = (&'static K::Borrowed<'static>, $value);
            type IntoIter = $entries<$life, K, V>;

            fn into_iter(self) -> Self::IntoIter {
                self.iter()
            }
        }

        impl<K: Key, V: fmt::Debug> fmt::Debug for $name<K, V>
        where
            K::Borrowed<'static>: fmt::Debug,
        {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_map().entries(self).finish()
            }
        }

        impl<K: Key, V: Eq> Eq for $name<K, V> where K::Borrowed<'static>: Eq {}
    };
}
pub(super) use map_methods;

macro_rules! map_type {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        pub struct $name<K: 'static, V: 'static> {
            #[doc(hidden)]
            pub __keys: forms::Keys<K>,
            #[doc(hidden)]
            pub __values: &'static [V],
        }

        common!($name<K, V>, __values: &[]);
        map_methods!($name, Entries, 'a, &'a V);

        impl<K: Key, V> $name<K, V> {
            /// The value of `key`.
            ///
            /// ```
            /// static COLORS: recsplit::Map<&str, u32> = recsplit::recsplit_map! { "red" => 0xff0000 };
            /// assert_eq!(COLORS.get("red"), Some(&0xff0000));
            /// assert_eq!(COLORS.get("pink"), None);
            ///
            /// // Any key but a string is given by reference.
            /// static REASONS: recsplit::Map<u16, &str> = recsplit::recsplit_map! { 404 => "Not Found" };
            /// assert_eq!(REASONS.get(&404), Some(&"Not Found"));
            /// ```
            #[inline]
            #[must_use]
            pub fn get(&self, key: &K::Borrowed<'_>) -> Option<&V> {
                K::pick(&self.__keys, key, self.__values)
            }

            /// The keys with their values.
            ///
            /// ```
            /// static SIDES: recsplit::OrderedMap<&str, u8> = recsplit::recsplit_ordered_map! { "triangle" => 3, "square" => 4 };
            /// assert!(SIDES.iter().eq([("triangle", &3), ("square", &4)]));
            /// ```
            pub fn iter(&self) -> Entries<'_, K, V> {
                Entries { entries: 0..self.len(), cursor: store::Cursor::default(), keys: &self.__keys, values: self.__values }
            }

            /// The values, in the order of [`iter`](Self::iter).
            pub fn values(&self) -> Values<'_, V> {
                Values { entries: 0..self.len(), cursor: store::Cursor::default(), values: self.__values }
            }
        }

        impl<K: Key + ConstKey, V> $name<K, V> {
            index_in_constant!();

            /// It tells the compiler that the keys and the values come from the same entries.
            #[doc(hidden)]
            pub const fn __of_kept<const N: usize>(keys: forms::Keys<K>, kept: &'static forms::constants::Kept<K, V, N>) -> Self {
                Self { __keys: keys, __values: kept.values() }
            }

            /// [`get`](Self::get) for constants, with keys other than tuples and `Phf`.
            ///
            /// With the default options it compares at most a few hundred keys, up to 131,072 integers or any number of strings. In
            /// ordered and `compact` tables it compares the keys one by one, which the compiler allows for a megabyte
            /// of them. So do not use it at run time.
            ///
            /// ```
            /// static COLORS: recsplit::Map<&str, u32> = recsplit::recsplit_map! { "red" => 0xff0000 };
            /// const RED: u32 = *COLORS.get_const("red").unwrap();
            /// assert_eq!(RED, 0xff0000);
            /// ```
            ///
            /// # Panics
            ///
            /// If the table is a file of format 1, and has `key` only in another case.
            #[must_use]
            pub const fn get_const(&self, key: &K::Borrowed<'_>) -> Option<&V> {
                match self.__keys.entry_const(key) {
                    Some(entry) => Some(&self.__values[entry]),
                    None => None,
                }
            }
        }

        #[cfg(feature = "phf")]
        impl<T, V> $name<crate::Phf<T>, V> {
            /// The value of a key given in any form that phf would take, such as one with a
            /// shorter lifetime than `T`.
            #[must_use]
            pub fn get_borrowed<Q: phf_shared::PhfHash + ?Sized>(&self, key: &Q) -> Option<&V>
            where
                T: phf_shared::PhfEq<Q>,
            {
                self.__values.get(crate::key::phf::borrowed_entry(&self.__keys, key)?)
            }

            /// Whether the map contains a key given in such a form.
            #[must_use]
            pub fn contains_borrowed<Q: phf_shared::PhfHash + ?Sized>(&self, key: &Q) -> bool
            where
                T: phf_shared::PhfEq<Q>,
            {
                crate::key::phf::borrowed_entry(&self.__keys, key).is_some()
            }
        }

        impl<K: Key, V> Index<&K::Borrowed<'_>> for $name<K, V> {
            type Output = V;

            /// The value of `key`.
            ///
            /// # Panics
            ///
            /// If `key` is not in the map.
            #[track_caller]
            fn index(&self, key: &K::Borrowed<'_>) -> &V {
                self.get(key).expect("the key is not in the map")
            }
        }
    };
}

map_type! {
    /// An immutable map, built at compile time by `recsplit_map!` or `build.rs`.
    ///
    /// A lookup takes one hash and one comparison. String keys lie in one pool, so that the map adds
    /// no relocation for each of them. The order of the entries is arbitrary, but the same on every
    /// target. [`Key`] lists the key types.
    Map
}

map_type! {
    /// A [`Map`] that keeps its entries in the order in which they were written.
    ///
    /// Except in small `fast` tables, that costs `log2(len)` bits a key and one more load a lookup.
    OrderedMap
}

/// Maps are equal when they have the same entries, in any order.
impl<K: Key, V: PartialEq> PartialEq for Map<K, V>
where
    K::Borrowed<'static>: PartialEq,
{
    fn eq(&self, other: &Self) -> bool {
        let theirs = |key| other.__values.get(other.__keys.exact_entry(key)?);
        self.len() == other.len() && self.iter().all(|(key, value)| theirs(key) == Some(value))
    }
}

/// Ordered maps are equal when they have the same entries in the same order.
impl<K: Key, V: PartialEq> PartialEq for OrderedMap<K, V>
where
    K::Borrowed<'static>: PartialEq,
{
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other)
    }
}
