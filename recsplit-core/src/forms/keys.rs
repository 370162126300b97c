//! The key side of every table type.

use super::constants::{Constants, Slots};
use super::scalars::ScalarKeys;
use super::strings::{Stored, StringKeys};
use crate::store::{Found, const_key::ConstKey};

/// A table's keys, in any form. The key type tells which half it uses, and the other is empty.
#[derive(Debug)]
pub struct Keys<K: 'static> {
    pub(crate) len: usize,
    pub(crate) strings: StringKeys<K>,
    pub(crate) scalars: ScalarKeys<K>,
}

copy_for_any_key!(Keys);

impl<K> Keys<K> {
    pub const EMPTY: Self = Self { len: 0, strings: StringKeys::EMPTY, scalars: ScalarKeys::EMPTY };

    pub(crate) const fn of_strings(len: usize, strings: StringKeys<K>) -> Self {
        Self { len, strings, ..Self::EMPTY }
    }

    pub(crate) const fn of_scalars(len: usize, scalars: ScalarKeys<K>) -> Self {
        Self { len, scalars, ..Self::EMPTY }
    }

    /// The form `constants`, which only macros have.
    pub const fn constants<const SLOTS: usize>(slots: &'static Slots<K, SLOTS>) -> Self
    where
        K: ConstKey,
    {
        let (&Constants { keys, dense, .. }, direct) = (slots.constants, slots.direct());
        // A program has the other arrays only if it needs them.
        let constants = if direct.is_none() && dense.is_none() { Some(slots.constants) } else { None };
        match K::IS_STRING {
            true => Self::of_strings(
                keys.len(),
                StringKeys { direct, constants, stored: Stored::Array(keys), ..StringKeys::EMPTY },
            ),
            false => Self::of_scalars(
                keys.len(),
                ScalarKeys { dense, constants, array: keys, ..ScalarKeys::EMPTY },
            ),
        }
    }

    /// The entry, unless that is a miss.
    #[inline(always)]
    pub(crate) fn entry_of(&self, found: Found) -> Option<usize> {
        if found.hit & (found.entry < self.len) { Some(found.entry) } else { None }
    }
}
