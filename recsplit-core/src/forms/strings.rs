//! Whichever form a table has, if its keys are strings.

use super::by_length::ByLength;
use super::constants::Constants;
use super::rows::{Direct, Rows};
use super::scan::{self, Case};
use crate::displace::WidePilots;
use crate::format::words::Raw;
use crate::store::const_key::ConstKey;
use crate::store::{Cursor, Found, Strings};

/// A table's own lookup, which its generated code declares.
pub type Find = fn(&[u8]) -> Found;

/// A lookup takes the first of its three ways that the table has. As an enum they would cost it a twentieth more.
#[derive(Debug)]
pub struct StringKeys<K: 'static> {
    /// The smallest tables of `rows` or `constants`, on 64-bit targets. A call would take as long as their lookup.
    pub direct: Option<Direct>,
    /// `rows`, `bytes`, `by_length`, `grouped`, `pooled` or `fingerprints`. In the function the table's numbers are constants, and
    /// a program links only the forms that it has.
    pub function: Option<Find>,
    pub constants: Option<&'static Constants<K>>,
    pub stored: Stored<K>,
}

/// Where the keys lie, for iteration, and for lookups in constants, which cannot call a function.
#[derive(Debug)]
pub enum Stored<K: 'static> {
    /// As they were written. A table that stores no keys has none.
    Array(&'static [K]),
    /// End to end.
    Strings { strings: Strings, case: Case, in_constant: InConstant },
}

/// How a constant finds one of them.
#[derive(Clone, Copy, Debug)]
pub enum InConstant {
    Scan,
    /// With the salt of its hash.
    ByLength(&'static ByLength, u64),
    Rows(&'static Rows<WidePilots>),
}

copy_for_any_key!(Stored StringKeys);

impl<K> Stored<K> {
    pub const NOTHING: Self = Self::Array(&[]);

    pub const fn strings(strings: Strings, ignores_case: bool, in_constant: InConstant) -> Self {
        Self::Strings { strings, case: Case::of(ignores_case), in_constant }
    }
}

impl<K> StringKeys<K> {
    pub const EMPTY: Self = Self { direct: None, function: None, constants: None, stored: Stored::NOTHING };

    pub const fn new(function: Find, stored: Stored<K>) -> Self {
        Self { direct: None, constants: None, function: Some(function), stored }
    }

    /// Finds any bytes, so text needs no check for UTF-8: other bytes equal no key.
    #[cfg_attr(optimised, inline(always))]
    pub fn find(&self, key: &[u8]) -> Found {
        match self {
            Self { direct: Some(direct), .. } if cfg!(target_pointer_width = "64") => direct.find(key),
            Self { function: Some(function), .. } => function(key),
            Self { constants: Some(constants), .. } => constants.find_string(key),
            _ => Found::MISS,
        }
    }

    /// The key's value.
    #[cfg_attr(optimised, inline(always))]
    pub fn pick<'a, V>(&self, key: &[u8], values: &'a [V]) -> Option<&'a V> {
        match self.direct {
            Some(_) => self.find(key).pick_in_range(values),
            None => self.find(key).pick(values),
        }
    }

    /// The key of an entry, by `read` if it is not in an array.
    #[inline(always)]
    pub fn at<B: ?Sized>(
        &self,
        entry: usize,
        cursor: &mut Cursor,
        read: impl FnOnce(&Strings, usize, &mut Cursor) -> &'static B,
    ) -> Option<&'static B>
    where
        K: AsRef<B>,
    {
        match &self.stored {
            Stored::Array(keys) => keys.get(entry).map(K::as_ref),
            Stored::Strings { strings, .. } => Some(read(strings, entry, cursor)),
        }
    }

    /// Finds one of `len` keys in a constant.
    pub const fn entry_const(&self, len: usize, key: &[u8]) -> Option<usize>
    where
        K: ConstKey,
    {
        match (self.constants, self.stored) {
            (Some(constants), _) => constants.entry_const(Raw::Bytes(key)),
            (_, Stored::Strings { strings, case, in_constant }) => match in_constant {
                InConstant::Scan => scan::strings(strings, len, case, key),
                InConstant::ByLength(index, salt) => {
                    index.entry_const(salt, matches!(case, Case::Ignored), key)
                }
                InConstant::Rows(rows) => rows.entry_const(key),
            },
            (_, Stored::Array(keys)) => scan::array(keys, Raw::Bytes(key)),
        }
    }
}
