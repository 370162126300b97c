//! `RangeSet`.

use super::common::range_table;
use super::iter::{Iter, Walk};
use crate::key::countable::RangeKey;
use crate::ranges::Runs;
use core::{fmt, ops::RangeInclusive};

/// An immutable set of ranges of integers or of `char`s.
///
/// Its size follows the number of ranges, not their width. Neighbouring ranges merge into one *run*. Build one with
/// `recsplit_range_set!`, or in `build.rs`. Its lookups also work in constants.
pub struct RangeSet<K: 'static> {
    #[doc(hidden)]
    pub __runs: Runs<K, true>,
}

range_table!(RangeSet<K>, Iter<'a, K>);

impl<K: RangeKey> RangeSet<K> {
    /// Whether a range holds `key`.
    ///
    /// ```
    /// static ERRORS: recsplit::RangeSet<u16> = recsplit::recsplit_range_set! { 400..600 };
    /// assert!(ERRORS.contains(&404) && !ERRORS.contains(&200));
    /// ```
    #[inline(always)]
    #[must_use]
    pub const fn contains(&self, key: &K) -> bool {
        self.__runs.contains(key)
    }

    /// The whole run that holds `key`. This is much slower than [`contains`](Self::contains).
    #[must_use]
    pub const fn get_run(&self, key: &K) -> Option<RangeInclusive<K>> {
        if self.contains(key) { Some(self.__runs.run(key)) } else { None }
    }

    /// The runs, in ascending order.
    pub fn iter(&self) -> Iter<'_, K> {
        Iter { walk: Walk::new(&self.__runs) }
    }
}

impl<K: RangeKey> fmt::Debug for RangeSet<K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self).finish()
    }
}
