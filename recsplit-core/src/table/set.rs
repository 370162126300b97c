//! `Set` and `OrderedSet`.

use super::common::{common, index_in_constant, key_methods};
use super::iter::Iter;
use crate::key::Key;
use crate::store::const_key::ConstKey;
use crate::{forms, store};
use core::fmt;

macro_rules! set_type {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        pub struct $name<K: 'static> {
            #[doc(hidden)]
            pub __keys: forms::Keys<K>,
        }

        common!($name<K>);

        impl<K: Key> $name<K> {
            key_methods!(contains);

            /// The key at `index` in iteration order: the inverse of
            /// [`get_index`](Self::get_index).
            #[inline]
            #[must_use]
            pub fn index(&self, index: usize) -> Option<&'static K::Borrowed<'static>> {
                self.__keys.at(index)
            }

            /// The keys.
            pub fn iter(&self) -> Iter<'_, K> {
                Iter { entries: 0..self.len(), cursor: store::Cursor::default(), keys: &self.__keys }
            }

            /// Whether neither set contains a key of the other.
            #[must_use]
            pub fn is_disjoint(&self, other: &Self) -> bool {
                // Both ways, since only one of them may ignore case.
                !self.iter().any(|key| other.contains(key))
                    && !other.iter().any(|key| self.contains(key))
            }

            /// Whether `other` contains every key of this set.
            #[must_use]
            pub fn is_subset(&self, other: &Self) -> bool {
                self.iter().all(|key| other.contains(key))
            }

            /// Whether this set contains every key of `other`.
            #[must_use]
            pub fn is_superset(&self, other: &Self) -> bool {
                other.is_subset(self)
            }
        }

        impl<K: Key + ConstKey> $name<K> {
            index_in_constant!();

            /// [`contains`](Self::contains) for constants, as [`Map::get_const`](crate::Map::get_const) is.
            #[must_use]
            pub const fn contains_const(&self, key: &K::Borrowed<'_>) -> bool {
                self.__keys.entry_const(key).is_some()
            }
        }

        #[cfg(feature = "phf")]
        impl<T> $name<crate::Phf<T>> {
            /// Whether the set contains a key given in any form that phf would take, such as one
            /// with a shorter lifetime than `T`.
            #[must_use]
            pub fn contains_borrowed<Q: phf_shared::PhfHash + ?Sized>(&self, key: &Q) -> bool
            where
                T: phf_shared::PhfEq<Q>,
            {
                crate::key::phf::borrowed_entry(&self.__keys, key).is_some()
            }
        }

        impl<'a, K: Key> IntoIterator for &'a $name<K> {
            type Item = &'static K::Borrowed<'static>;
            type IntoIter = Iter<'a, K>;

            fn into_iter(self) -> Iter<'a, K> {
                self.iter()
            }
        }

        impl<K: Key> fmt::Debug for $name<K>
        where
            K::Borrowed<'static>: fmt::Debug,
        {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_set().entries(self).finish()
            }
        }

        impl<K: Key> Eq for $name<K> where K::Borrowed<'static>: Eq {}
    };
}

set_type! {
    /// An immutable set, built at compile time by `recsplit_set!` or `build.rs`.
    ///
    /// It costs what a [`Map`](crate::Map) does, less the values. The order of the keys is arbitrary,
    /// but the same on every target.
    Set
}

set_type! {
    /// A [`Set`] that keeps its keys in the order in which they were written.
    OrderedSet
}

/// Sets are equal when they have the same keys, in any order.
impl<K: Key> PartialEq for Set<K>
where
    K::Borrowed<'static>: PartialEq,
{
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len() && self.iter().all(|key| other.__keys.exact_entry(key).is_some())
    }
}

/// Ordered sets are equal when they have the same keys in the same order.
impl<K: Key> PartialEq for OrderedSet<K>
where
    K::Borrowed<'static>: PartialEq,
{
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other)
    }
}
