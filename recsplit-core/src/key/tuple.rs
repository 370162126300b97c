//! Tuples as keys. A tuple stands for a 64-bit digest, chained through its fields from 0.

use super::{Key, Sealed};
use crate::format::{mix, words::halves};
use crate::forms::Keys;
use crate::store::{Cursor, Found};

/// Extends a tuple's digest by a string.
#[inline]
pub fn digest_bytes(bytes: &[u8], state: u64) -> u64 {
    crate::hash::strong(bytes, state)
}

/// Extends a tuple's digest by a scalar.
#[inline]
pub fn digest_word(word: u128, state: u64) -> u64 {
    mix::quick(halves(word), mix::salt(state))
}

/// Where a key type has integers.
#[derive(Debug)]
pub enum Fields {
    /// With how far it reaches from zero.
    Integer {
        below: u128,
        above: u128,
    },
    Tuple(&'static [Fields]),
    Other,
}

/// A field of a tuple key.
#[allow(missing_docs)]
pub trait TupleField: 'static {
    /// The field with its borrows shortened.
    type Query<'a>;
    const FIELDS: Fields;
    fn digest(query: &Self::Query<'_>, state: u64) -> u64;
    fn matches(&self, query: &Self::Query<'_>) -> bool;
}

/// Type equality. As a bound on `Query<'static>` itself, it would pin every query to `'static`.
pub trait Is<T: ?Sized> {
    fn same(&self) -> &T;
}

impl<T> Is<T> for T {
    #[inline(always)]
    fn same(&self) -> &T {
        self
    }
}

macro_rules! string_field {
    ([$($generics:tt)*] $field:ty, $query:ty) => {
        impl<$($generics)*> TupleField for $field {
            type Query<'a> = $query;
            const FIELDS: Fields = Fields::Other;

            #[inline]
            fn digest(query: &Self::Query<'_>, state: u64) -> u64 {
                digest_bytes(query.as_ref(), state)
            }

            #[inline]
            fn matches(&self, query: &Self::Query<'_>) -> bool {
                self == query
            }
        }
    };
}

string_field!([] &'static str, &'a str);
string_field!([] &'static [u8], &'a [u8]);
string_field!([const N: usize] [u8; N], [u8; N]);
string_field!([const N: usize] &'static [u8; N], &'a [u8; N]);

macro_rules! tuple_key {
    ($($field:ident $number:tt)*) => {
        impl<$($field: TupleField),*> TupleField for ($($field,)*) {
            type Query<'a> = ($($field::Query<'a>,)*);
            const FIELDS: Fields = Fields::Tuple(&[$($field::FIELDS),*]);

            #[inline]
            fn digest(query: &Self::Query<'_>, mut state: u64) -> u64 {
                $(state = $field::digest(&query.$number, state);)*
                state
            }

            #[inline]
            fn matches(&self, query: &Self::Query<'_>) -> bool {
                $(self.$number.matches(&query.$number))&&*
            }
        }

        impl<$($field: TupleField),*> Sealed for ($($field,)*) {}

        impl<$($field: TupleField),*> Key for ($($field,)*)
        where
            Self: Is<<Self as TupleField>::Query<'static>>,
        {
            type Borrowed<'a> = <Self as TupleField>::Query<'a>;

            #[inline]
            fn find(keys: &Keys<Self>, key: &Self::Borrowed<'_>) -> Found {
                keys.scalars.find_by(Self::digest(key, 0) as u128, |stored| stored.matches(key))
            }

            #[inline]
            fn find_unstored(keys: &Keys<Self>, key: &Self::Borrowed<'_>) -> Found {
                keys.scalars.find_unstored(Self::digest(key, 0) as u128)
            }

            #[inline]
            fn stored(keys: &Keys<Self>, entry: usize, _: &mut Cursor) -> Option<&'static Self::Borrowed<'static>> {
                keys.scalars.array.get(entry).map(Is::same)
            }
        }
    };
}

tuple_key!(A 0);
tuple_key!(A 0 B 1);
tuple_key!(A 0 B 1 C 2);
tuple_key!(A 0 B 1 C 2 D 3);
tuple_key!(A 0 B 1 C 2 D 3 E 4);
tuple_key!(A 0 B 1 C 2 D 3 E 4 F 5);
tuple_key!(A 0 B 1 C 2 D 3 E 4 F 5 G 6);
tuple_key!(A 0 B 1 C 2 D 3 E 4 F 5 G 6 H 7);
tuple_key!(A 0 B 1 C 2 D 3 E 4 F 5 G 6 H 7 I 8);
tuple_key!(A 0 B 1 C 2 D 3 E 4 F 5 G 6 H 7 I 8 J 9);
tuple_key!(A 0 B 1 C 2 D 3 E 4 F 5 G 6 H 7 I 8 J 9 K 10);
tuple_key!(A 0 B 1 C 2 D 3 E 4 F 5 G 6 H 7 I 8 J 9 K 10 L 11);
