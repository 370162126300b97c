//! The tables that store no keys.

use super::common::common;
use super::iter::{PackedValues, Values};
use crate::key::Key;
use crate::{forms, store};
use core::fmt;

macro_rules! approx_type {
    (
        $(#[$doc:meta])*
        $name:ident<$($parameter:ident),*>, $contains:ident $(, $field:ident: $type:ty = $empty:expr)?
    ) => {
        $(#[$doc])*
        pub struct $name<$($parameter: 'static),*> {
            #[doc(hidden)]
            pub __keys: forms::Keys<K>,
            $(
                #[doc(hidden)]
                pub $field: $type,
            )?
        }

        common!($name<$($parameter),*> $(, $field: $empty)?);

        impl<$($parameter),*> $name<$($parameter),*>
        where
            K: Key,
        {
            /// True for every key of the table, and for a foreign key with probability
            /// 2<sup>-`fingerprint_bits`</sup>.
            #[cfg_attr(all(optimised, target_pointer_width = "64"), inline(always))]
            #[cfg_attr(not(all(optimised, target_pointer_width = "64")), inline)]
            #[must_use]
            pub fn $contains(&self, key: &K::Borrowed<'_>) -> bool {
                // `swept` gives only entries that are in range.
                match self.__keys.scalars.swept.is_some() {
                    true => K::find_unstored(&self.__keys, key).hit,
                    false => self.get_index(key).is_some(),
                }
            }

            /// The index of `key`, dense in `0..len`. A foreign key that is accepted gets some
            /// member's index.
            #[inline]
            #[must_use]
            pub fn get_index(&self, key: &K::Borrowed<'_>) -> Option<usize> {
                self.__keys.entry_of(K::find_unstored(&self.__keys, key))
            }
        }

        impl<$($parameter),*> fmt::Debug for $name<$($parameter),*> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_struct(stringify!($name)).field("len", &self.len()).finish_non_exhaustive()
            }
        }
    };
}

approx_type! {
    /// A set that **can accept a foreign key**, with probability 2<sup>-`fingerprint_bits`</sup>.
    ///
    /// It stores a fingerprint in place of each key, and about 2 bits a key of index. Members are
    /// always found. The hashes are not secret, so someone who wants a false positive can find one.
    ApproxSet<K>, contains
}

approx_type! {
    /// A map that **can accept a foreign key**, with probability 2<sup>-`fingerprint_bits`</sup>, and
    /// then returns some member's value.
    ///
    /// It costs what an [`ApproxSet`] does, plus the values. Members always get their own value.
    ApproxMap<K, V>, contains_key, __values: &'static [V] = &[]
}

approx_type! {
    /// A map that **can accept a foreign key**, as an [`ApproxMap`] can, with its values packed as in
    /// a [`PackedMap`](crate::PackedMap).
    PackedApproxMap<K, V>, contains_key, __value: fn(usize) -> Option<V> = |_| None
}

impl<K: Key, V> ApproxMap<K, V> {
    /// The value of `key`. A foreign key that is accepted gets some member's value.
    #[inline]
    #[must_use]
    pub fn get(&self, key: &K::Borrowed<'_>) -> Option<&V> {
        K::find_unstored(&self.__keys, key).pick(self.__values)
    }

    /// The values, by [index](Self::get_index).
    pub fn values(&self) -> Values<'_, V> {
        Values { entries: 0..self.len(), cursor: store::Cursor::default(), values: self.__values }
    }
}

impl<K: Key, V> PackedApproxMap<K, V> {
    /// The value of `key`. A foreign key that is accepted gets some member's value.
    #[inline]
    #[must_use]
    pub fn get(&self, key: &K::Borrowed<'_>) -> Option<V> {
        (self.__value)(self.get_index(key)?)
    }

    /// The values, by [index](Self::get_index).
    pub fn values(&self) -> PackedValues<'_, V> {
        PackedValues { entries: 0..self.len(), cursor: store::Cursor::default(), value: &self.__value }
    }
}
