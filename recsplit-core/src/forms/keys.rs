//! The key side of every table type.

use super::constants::{Constants, Slots};
use super::{ByLength, Direct, Filter, dense::Dense, integers::Integers, scalars::Scalars};
use crate::hash::Hash;
use crate::store::{Found, Strings, const_key::ConstKey};
use crate::{bits::Filled, displace::Pilots};

/// What a table's function makes of A to Z, for lookups that cannot call it.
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
/// only the layouts that it uses. Strings are in `strings`, and other keys and all constants in `typed`.
#[derive(Debug)]
pub struct Keys<K: 'static> {
    pub(crate) len: usize,
    // At most one of these three is set. As an enum they would cost each lookup a load, of the tag.
    pub(crate) direct: Option<Direct>,
    pub(crate) function: Option<fn(&[u8]) -> Found>,
    pub(crate) constants: Option<&'static Constants<K>>,
    pub(crate) strings: Strings,
    pub(crate) case: Case,
    pub(crate) scalars: Scalars<K>,
    pub(crate) typed: &'static [K],
    /// What the function reads, and the salt of its hash, for lookups that cannot call it.
    pub(crate) by_length: Option<(&'static ByLength, u64)>,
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
        direct: None,
        function: None,
        constants: None,
        strings: Strings::EMPTY,
        case: Case::Exact,
        scalars: Scalars::EMPTY,
        typed: &[],
        by_length: None,
    };

    /// Strings.
    pub const fn strings(
        len: usize,
        find: fn(&[u8]) -> Found,
        strings: Strings,
        ignore_case: bool,
        _samples: &[K],
    ) -> Self {
        let case = if ignore_case { Case::Ignored } else { Case::Exact };
        Self { len, function: Some(find), strings, case, ..Self::EMPTY }
    }

    /// Strings, which `find` looks up in `table` by `hash`.
    pub const fn by_length(
        table: &'static ByLength,
        hash: Hash,
        len: usize,
        find: fn(&[u8]) -> Found,
        strings: Strings,
        ignore_case: bool,
        samples: &[K],
    ) -> Self {
        let by_length = if let Hash::Ends(salt) = hash { Some((table, salt)) } else { None };
        Self { by_length, ..Self::strings(len, find, strings, ignore_case, samples) }
    }

    /// Other keys. `find` leaves the comparison to the key type.
    pub const fn typed(find: fn(u128) -> Found, keys: &'static [K]) -> Self {
        Self { len: keys.len(), scalars: Scalars::of(find), typed: keys, ..Self::EMPTY }
    }

    pub const fn hashed(pilots: Pilots, keys: &'static [K]) -> Self {
        Self {
            len: keys.len(),
            scalars: Scalars {
                integers: Some(Integers { pilots, keys: Filled::new(keys) }),
                ..Scalars::EMPTY
            },
            typed: keys,
            ..Self::EMPTY
        }
    }

    pub const fn dense(least: u64, entries: &'static [u8], keys: &'static [K]) -> Self {
        let scalars =
            Scalars { dense: Some(Dense { least, entries: Filled::chunks(entries) }), ..Scalars::EMPTY };
        Self { len: keys.len(), scalars, typed: keys, ..Self::EMPTY }
    }

    /// Keys of any type, which the compiler has indexed.
    pub const fn constants<const SLOTS: usize>(slots: &'static Slots<K, SLOTS>) -> Self
    where
        K: ConstKey,
    {
        let Constants { keys, dense, .. } = *slots.constants;
        let direct = slots.direct();
        Self {
            len: keys.len(),
            direct,
            constants: if direct.is_none() && dense.is_none() { Some(slots.constants) } else { None },
            scalars: Scalars { dense, ..Scalars::EMPTY },
            typed: keys,
            ..Self::EMPTY
        }
    }

    /// Strings that `direct` finds on 64-bit targets. On others its slots are not worth their room.
    pub const fn direct(
        direct: Direct,
        len: usize,
        find: fn(&[u8]) -> Found,
        strings: Strings,
        _samples: &[K],
    ) -> Self {
        match cfg!(target_pointer_width = "64") {
            true => Self { len, direct: Some(direct), strings, ..Self::EMPTY },
            false => Self { len, function: Some(find), strings, ..Self::EMPTY },
        }
    }

    /// Strings that are not stored.
    pub const fn unstored_bytes(len: usize, find: fn(&[u8]) -> Found, _samples: &[K]) -> Self {
        Self { len, function: Some(find), ..Self::EMPTY }
    }

    /// Other keys that are not stored.
    pub const fn unstored_words(len: usize, find: fn(u128) -> Found, _samples: &[K]) -> Self {
        Self { len, scalars: Scalars::of(find), ..Self::EMPTY }
    }

    /// Integers or `char`s that are not stored.
    pub const fn filtered(len: usize, filter: &'static Filter, _samples: &[K]) -> Self {
        Self { len, scalars: Scalars { filter: Some(filter), ..Scalars::EMPTY }, ..Self::EMPTY }
    }

    /// Keys that are not stored, and hash themselves. A debug build keeps the first few, to check that.
    pub const fn unstored_custom(len: usize, find: fn(u128) -> Found, first: &'static [K]) -> Self {
        Self {
            len,
            scalars: Scalars::of(find),
            typed: if cfg!(debug_assertions) { first } else { &[] },
            ..Self::EMPTY
        }
    }
}
