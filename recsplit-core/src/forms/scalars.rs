//! Whichever form a table has, if its keys are no strings. Such a key stands for an integer, its *word*.

use super::constants::Constants;
use super::{dense::Dense, filter::Filter, integers::Integers, key_array, scan, swept::Swept};
use crate::format::words::Raw;
use crate::store::Found;
use crate::store::const_key::{ConstKey, are_equal, raw};

/// A lookup takes the first way that the table has. The first four are data, since a call would take as long as they do.
/// As an enum they would cost it up to twice the instructions.
#[derive(Debug)]
pub struct ScalarKeys<K: 'static> {
    pub dense: Option<Dense>,
    pub integers: Option<Integers<K>>,
    pub swept: Option<&'static Swept>,
    pub filter: Option<&'static Filter>,
    pub constants: Option<&'static Constants<K>>,
    /// `key_array`, `bytes` or `fingerprints`: the table's own lookup, which its generated code declares.
    pub function: fn(u128) -> Found,
    /// The keys in the order of their entries, if the table stores them.
    pub array: &'static [K],
}

copy_for_any_key!(ScalarKeys);

impl<K> ScalarKeys<K> {
    pub const EMPTY: Self = Self::new(|_| Found::MISS, &[]);

    pub const fn new(function: fn(u128) -> Found, array: &'static [K]) -> Self {
        Self { dense: None, integers: None, swept: None, filter: None, constants: None, function, array }
    }

    /// The only entry that `word` can be, in a table that stores its keys and was not made from constants.
    #[inline(always)]
    pub fn candidate(&self, word: u128) -> Found {
        match self {
            Self { integers: Some(integers), .. } => {
                Found { entry: integers.candidate(word as u64).0, hit: true }
            }
            Self { dense: Some(dense), .. } => dense.find(word as u64),
            Self { function, .. } => function(word),
        }
    }

    /// Finds a key by a test of the stored one.
    #[inline(always)]
    pub fn find_by(&self, word: u128, matches: impl FnOnce(&K) -> bool) -> Found {
        let candidate = self.candidate(word);
        key_array::confirm(self.array, candidate, matches)
    }

    /// Finds an integer, `char` or `bool`. `dense` and `integers` read only 64 bits of it.
    ///
    /// Each way reads the key itself, since one read before them all would take up a register in the caller's loop.
    #[inline(always)]
    pub fn find(&self, key: &K, word: impl Fn(K) -> u128) -> Found
    where
        K: ConstKey + Copy + PartialEq,
    {
        if let Some(integers) = self.integers {
            let (entry, stored) = integers.candidate(word(*key) as u64);
            return Found { entry, hit: stored == key };
        }
        match (&self.dense, self.constants) {
            (Some(dense), _) if size_of::<K>() <= 8 => dense.find(word(*key) as u64),
            (_, Some(constants)) => constants.find_scalar(*key),
            _ => self.find_by(word(*key), |stored| stored == key),
        }
    }

    /// Its value.
    #[inline(always)]
    pub fn pick<'a, V>(&self, key: &K, word: impl Fn(K) -> u128, values: &'a [V]) -> Option<&'a V>
    where
        K: ConstKey + Copy + PartialEq,
    {
        match self {
            Self { dense: Some(dense), .. } if size_of::<K>() <= 8 => {
                dense.find(word(*key) as u64).pick(values)
            }
            Self { integers: Some(_), .. } => self.find(key, word).pick_in_range(values),
            _ => self.find(key, word).pick(values),
        }
    }

    /// Finds a key in a table that stores none.
    #[inline(always)]
    pub fn find_unstored(&self, word: u128) -> Found {
        match self {
            Self { swept: Some(swept), .. } => swept.find(word),
            Self { filter: Some(filter), .. } => filter.find(word),
            Self { function, .. } => function(word),
        }
    }

    /// Finds a key in a constant.
    pub const fn entry_const(&self, key: &K) -> Option<usize>
    where
        K: ConstKey,
    {
        let raw @ Raw::Word(word) = raw(key) else { return None };
        let entry = match self {
            Self { dense: Some(dense), .. } => dense.find(word as u64).entry,
            Self { integers: Some(integers), .. } => integers.candidate(word as u64).0,
            Self { constants: Some(constants), .. } => return constants.entry_const(raw),
            _ => return scan::scalars(self.array, key),
        };
        if entry < self.array.len() && are_equal(&self.array[entry], raw, false) { Some(entry) } else { None }
    }
}
