//! The types that a build script can give as keys.

use recsplit_engine::keys::{IntType, Literal};
use std::borrow::Cow;

pub trait Sealed {}

/// A key for [`Table::entry`](crate::Table::entry).
///
/// | given as | the table's key type |
/// |---|---|
/// | `str`, `String` | `&'static str` |
/// | `[u8]`, `[u8; N]`, `Vec<u8>` | `&'static [u8]` |
/// | any integer, `char`, `bool` | the same |
/// | a tuple of up to 12 of these | a tuple |
/// | `Phf(key)`, with the feature `phf` | `Phf<T>`, which [`key_type`](crate::Table::key_type) must name |
///
/// References, boxes and `Cow`s of these work too. The trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the key of a recsplit table",
    note = "keys are strings, bytes, integers, `char`, `bool` and tuples of these; wrap a `PhfHash` type in `Phf`"
)]
pub trait TableKey: Sealed {
    #[doc(hidden)]
    fn __literal(&self) -> Literal<'_>;
}

macro_rules! table_key {
    ([$($generics:tt)*] $type:ty, |$key:pat_param| $literal:expr) => {
        impl<$($generics)*> Sealed for $type {}

        impl<$($generics)*> TableKey for $type {
            fn __literal(&self) -> Literal<'_> {
                let $key = self;
                $literal
            }
        }
    };
}

table_key!([] str, |key| Literal::Text(key.into()));
table_key!([] String, |key| key.as_str().__literal());
table_key!([][u8], |key| Literal::Bytes(key.into()));
table_key!([] Vec<u8>, |key| key.as_slice().__literal());
table_key!([const N: usize] [u8; N], |key| key.as_slice().__literal());
table_key!([] char, |&key| Literal::Char(key));
table_key!([] bool, |&key| Literal::Bool(key));
table_key!([K: TableKey + ?Sized] &K, |key| K::__literal(key));
table_key!([K: TableKey + ?Sized] Box<K>, |key| K::__literal(key));
table_key!([K: TableKey + ToOwned + ?Sized] Cow<'_, K>, |key| K::__literal(key));

macro_rules! int_keys {
    ($($int:ident)*) => {$(
        table_key!([] $int, |&key| Literal::Int(key as u128, const { IntType::new(stringify!($int), $int::BITS) }));
    )*};
}
int_keys!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

macro_rules! tuple_keys {
    () => {};
    ($first:ident $first_field:ident $($part:ident $field:ident)*) => {
        table_key!([$first: TableKey, $($part: TableKey),*] ($first, $($part),*), |($first_field, $($field),*)| {
            Literal::Tuple(vec![$first_field.__literal(), $($field.__literal()),*])
        });
        tuple_keys!($($part $field)*);
    };
}
tuple_keys!(A a B b C c D d E e F f G g H h I i J j K k L l);

#[cfg(feature = "phf")]
table_key!([K: phf_shared::PhfHash + phf_shared::FmtConst] crate::Phf<K>, |crate::Phf(key)| {
    struct Source<'a, K>(&'a K);
    impl<K: phf_shared::FmtConst> std::fmt::Display for Source<'_, K> {
        fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
            self.0.fmt_const(f)
        }
    }
    Literal::Custom(recsplit_core::__writer::phf_digest(key), Source(key).to_string())
});
