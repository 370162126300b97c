//! Iteration over runs: each step looks up the key next to the run before.

use crate::key::countable::{RangeKey, from_word, word};
use crate::ranges::Runs;
use core::fmt;
use core::iter::FusedIterator;
use core::ops::RangeInclusive;

#[derive(Clone)]
pub(super) struct Walk<'a, K, const SET: bool> {
    runs: &'a Runs<K, SET>,
    /// The least and the greatest key not yet passed.
    rest: Option<[K; 2]>,
    left: usize,
}

impl<'a, K: RangeKey, const SET: bool> Walk<'a, K, SET> {
    pub(super) fn new(runs: &'a Runs<K, SET>) -> Self {
        Self { runs, rest: Some(K::__LIMITS.map(|limit| from_word(limit, true))), left: runs.len() }
    }

    /// The next run that is no gap, and its code.
    fn step(&mut self, upward: bool) -> Option<(RangeInclusive<K>, usize)> {
        self.left = self.left.checked_sub(1)?;
        loop {
            let [least, most] = self.rest?;
            let key = if upward { least } else { most };
            let (run, code) = (self.runs.run(&key), self.runs.code(&key));
            self.rest = match upward {
                true => (*run.end() < most).then(|| [from_word(word(run.end()).wrapping_add(1), true), most]),
                false => (*run.start() > least)
                    .then(|| [least, from_word(word(run.start()).wrapping_sub(1), false)]),
            };
            if code < self.runs.values {
                return Some((run, code as usize));
            }
        }
    }
}

/// The runs of a [`RangeMap`](crate::RangeMap), with their values.
#[must_use]
pub struct Entries<'a, K, V> {
    pub(super) walk: Walk<'a, K, false>,
    pub(super) values: &'a [V],
}

/// The runs of a [`PackedRangeMap`](crate::PackedRangeMap), with their values.
#[must_use]
pub struct PackedEntries<'a, K, V> {
    pub(super) walk: Walk<'a, K, false>,
    pub(super) value: fn(usize) -> Option<V>,
}

/// The runs of a [`RangeSet`](crate::RangeSet).
#[must_use]
pub struct Iter<'a, K> {
    pub(super) walk: Walk<'a, K, true>,
}

macro_rules! iterator {
    ($name:ident<$life:lifetime, K $(, $value:ident)?>, $item:ty, |$iter:pat_param, $run:ident, $code:pat_param| $make:expr) => {
        impl<$life, K: RangeKey $(, $value)?> $name<$life, K $(, $value)?> {
            fn step(&mut self, upward: bool) -> Option<$item> {
                let (($run, $code), $iter) = (self.walk.step(upward)?, &*self);
                Some($make)
            }
        }

        impl<$life, K: RangeKey $(, $value)?> Iterator for $name<$life, K $(, $value)?> {
            type Item = $item;

            fn next(&mut self) -> Option<$item> {
                self.step(true)
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                (self.walk.left, Some(self.walk.left))
            }
        }

        impl<$life, K: RangeKey $(, $value)?> DoubleEndedIterator for $name<$life, K $(, $value)?> {
            fn next_back(&mut self) -> Option<$item> {
                self.step(false)
            }
        }

        impl<K: RangeKey $(, $value)?> ExactSizeIterator for $name<'_, K $(, $value)?> {}

        impl<K: RangeKey $(, $value)?> FusedIterator for $name<'_, K $(, $value)?> {}

        impl<K: RangeKey $(, $value)?> Clone for $name<'_, K $(, $value)?> {
            #[allow(clippy::needless_update)] // A set's has no other field.
            fn clone(&self) -> Self {
                Self { walk: self.walk.clone(), ..*self }
            }
        }

        impl<K: RangeKey $(, $value: fmt::Debug)?> fmt::Debug for $name<'_, K $(, $value)?> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_list().entries(self.clone()).finish()
            }
        }
    };
}

iterator!(Entries<'a, K, V>, (RangeInclusive<K>, &'a V), |it, run, code| (run, it.values.get(code)?));
iterator!(PackedEntries<'a, K, V>, (RangeInclusive<K>, V), |it, run, code| (run, (it.value)(code)?));
iterator!(Iter<'a, K>, RangeInclusive<K>, |_, run, _| run);
