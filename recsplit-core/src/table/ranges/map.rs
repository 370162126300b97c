//! `RangeMap` and `PackedRangeMap`.

use super::common::range_table;
use super::iter::{Entries, PackedEntries, Walk};
use crate::key::countable::RangeKey;
use crate::ranges::Runs;
use core::fmt;
use core::ops::{Index, RangeInclusive};

/// An immutable map from ranges of integers or of `char`s to values.
///
/// Its size follows the number of ranges, not their width. Neighbouring ranges whose values are written alike merge into
/// one *run*. Build one with `recsplit_range_map!`, or in `build.rs`. Its lookups also work in constants.
pub struct RangeMap<K: 'static, V: 'static> {
    #[doc(hidden)]
    pub __runs: Runs<K, false>,
    #[doc(hidden)]
    pub __values: &'static [V],
}

range_table!(RangeMap<K, V>, Entries<'a, K, V>, __values: &[]);

impl<K: RangeKey, V> RangeMap<K, V> {
    /// The value of the range that holds `key`.
    ///
    /// ```
    /// static BASE: recsplit::RangeMap<char, u8> = recsplit::recsplit_range_map! { '0'..='9' => 10, 'a'..='f' => 16 };
    /// assert_eq!([BASE.get(&'c'), BASE.get(&'g')], [Some(&16), None]);
    /// ```
    #[inline(always)]
    #[must_use]
    pub const fn get(&self, key: &K) -> Option<&V> {
        let code = self.__runs.code(key);
        if (code as u64) < self.__values.len() as u64 { Some(&self.__values[code as usize]) } else { None }
    }

    /// Whether a range holds `key`.
    #[inline(always)]
    #[must_use]
    pub const fn contains_key(&self, key: &K) -> bool {
        self.__runs.contains(key)
    }

    /// The whole run that holds `key`, and its value. This is much slower than [`get`](Self::get).
    #[must_use]
    pub const fn get_run(&self, key: &K) -> Option<(RangeInclusive<K>, &V)> {
        if let Some(value) = self.get(key) { Some((self.__runs.run(key), value)) } else { None }
    }

    /// The runs with their values, in ascending order.
    pub fn iter(&self) -> Entries<'_, K, V> {
        Entries { walk: Walk::new(&self.__runs), values: self.__values }
    }
}

/// # Panics
///
/// If no range holds the key.
impl<K: RangeKey, V> Index<&K> for RangeMap<K, V> {
    type Output = V;

    #[track_caller]
    fn index(&self, key: &K) -> &V {
        self.get(key).expect("no range of the table holds this key")
    }
}

/// A [`RangeMap`] from a data file, whose values are packed as in a [`PackedMap`](crate::PackedMap) and returned by copy.
///
/// Each distinct value is stored once, and neighbours with equal values merge into one run. A constant can ask whether
/// it has a key, but cannot unpack a value.
pub struct PackedRangeMap<K: 'static, V: 'static> {
    #[doc(hidden)]
    pub __runs: Runs<K, false>,
    #[doc(hidden)]
    pub __value: fn(usize) -> Option<V>,
}

range_table!(PackedRangeMap<K, V>, PackedEntries<'a, K, V>, __value: |_| None);

impl<K: RangeKey, V> PackedRangeMap<K, V> {
    /// The value of the range that holds `key`.
    #[inline(always)]
    #[must_use]
    pub fn get(&self, key: &K) -> Option<V> {
        let code = self.__runs.code(key);
        if code < self.__runs.values { (self.__value)(code as usize) } else { None }
    }

    /// Whether a range holds `key`.
    #[inline(always)]
    #[must_use]
    pub const fn contains_key(&self, key: &K) -> bool {
        self.__runs.contains(key)
    }

    /// The whole run that holds `key`, and its value. This is much slower than [`get`](Self::get).
    #[must_use]
    pub fn get_run(&self, key: &K) -> Option<(RangeInclusive<K>, V)> {
        self.get(key).map(|value| (self.__runs.run(key), value))
    }

    /// The runs with their values, in ascending order.
    pub fn iter(&self) -> PackedEntries<'_, K, V> {
        PackedEntries { walk: Walk::new(&self.__runs), value: self.__value }
    }
}

impl<K: RangeKey, V: fmt::Debug> fmt::Debug for RangeMap<K, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self).finish()
    }
}

impl<K: RangeKey, V: fmt::Debug> fmt::Debug for PackedRangeMap<K, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self).finish()
    }
}
