//! Integers, `char` and `bool` as keys.

use super::tuple::{Fields, TupleField, digest_word};
use super::{Key, Sealed};
use crate::forms::Keys;
use crate::store::{Cursor, Found};

/// A key that hashes as its value in 128-bit two's complement.
pub trait Word: Copy {
    fn word(self) -> u128;
}

macro_rules! scalar_key {
    ($($key:ty: $fields:expr),*) => {$(
        impl Word for $key {
            #[inline(always)]
            fn word(self) -> u128 {
                self as u128
            }
        }

        impl Sealed for $key {}

        impl Key for $key {
            type Borrowed<'a> = Self;

            #[inline(always)]
            fn find(keys: &Keys<Self>, key: &Self) -> Found {
                keys.scalars.find(key, Self::word)
            }

            #[inline(always)]
            fn find_unstored(keys: &Keys<Self>, key: &Self) -> Found {
                keys.scalars.find_unstored(key.word())
            }

            #[inline(always)]
            fn pick<'a, V>(keys: &Keys<Self>, key: &Self, values: &'a [V]) -> Option<&'a V> {
                keys.scalars.pick(key, Self::word, values)
            }

            #[inline]
            fn stored(keys: &Keys<Self>, entry: usize, _: &mut Cursor) -> Option<&'static Self> {
                keys.scalars.array.get(entry)
            }
        }

        impl TupleField for $key {
            type Query<'a> = Self;
            const FIELDS: Fields = $fields;

            #[inline]
            fn digest(query: &Self, state: u64) -> u64 {
                digest_word(query.word(), state)
            }

            #[inline]
            fn matches(&self, query: &Self) -> bool {
                self == query
            }
        }
    )*};
}

macro_rules! integer_key {
    ($($int:ty)*) => {
        scalar_key!($($int: Fields::Integer { below: (<$int>::MIN as i128).unsigned_abs(), above: <$int>::MAX as u128 }),*);
    };
}

integer_key!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
scalar_key!(char: Fields::Other, bool: Fields::Other);
