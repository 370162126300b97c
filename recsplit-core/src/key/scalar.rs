//! Integers, `char` and `bool` as keys.

use super::tuple::{Is, Part, digest_word};
use super::{Key, Sealed, confirm_typed};
use crate::store::{Found, Keys};

/// A key that hashes as its value in 128-bit two's complement.
pub trait Word: Copy {
    fn word(self) -> u128;
}

/// A scalar or a reference to one: what literal patterns match in `recsplit_match!`.
#[diagnostic::on_unimplemented(message = "`{Self}` cannot match integer, `char` or `bool` literals")]
pub trait Scalar {
    type Value: Key + for<'a> Is<<Self::Value as Key>::Borrowed<'a>>;
    fn value(&self) -> Self::Value;
}

/// Finds a scalar in `keys`.
#[inline(always)]
pub fn find_scalar<S: Scalar>(scalar: &S, keys: &Keys<S::Value>) -> Found {
    keys.find(Is::same(&scalar.value()))
}

macro_rules! reference {
    ($($reference:ty),*) => {$(
        impl<T: Scalar> Scalar for $reference {
            type Value = T::Value;

            #[inline(always)]
            fn value(&self) -> T::Value {
                T::value(self)
            }
        }
    )*};
}
reference!(&T, &mut T);

macro_rules! scalar_key {
    ($($key:ty)*) => {$(
        impl Word for $key {
            #[inline(always)]
            fn word(self) -> u128 {
                self as u128
            }
        }

        impl Scalar for $key {
            type Value = Self;

            #[inline(always)]
            fn value(&self) -> Self {
                *self
            }
        }

        impl Sealed for $key {}

        impl Key for $key {
            type Borrowed<'a> = Self;

            #[inline(always)]
            fn candidate(keys: &Keys<Self>, key: &Self) -> Found {
                (keys.find_word)(key.word())
            }

            #[inline(always)]
            fn confirm(keys: &Keys<Self>, found: Found, key: &Self) -> Found {
                confirm_typed(keys, found, |stored| stored == key)
            }

            #[inline]
            fn stored(keys: &Keys<Self>, entry: usize) -> Option<&'static Self> {
                keys.typed.get(entry)
            }
        }

        impl Part for $key {
            type Query<'a> = Self;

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

scalar_key!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize char bool);
