//! The types that a build script can give as packed values.

use crate::rows::{Field, Scalar};
use recsplit_engine::keys::IntType;

pub trait Sealed {}

/// A value for [`Table::packed`](crate::Table::packed): an integer, `f32`, `f64`, `bool`, `char`, `&str` or
/// `String`; a slice or a `Vec` of one of these; an `Option` of any of them; or a tuple of 2 to 12 of those.
///
/// The table yields strings as `&'static str`, lists of them as `recsplit::StrList`, and other lists as `&'static [T]`.
///
/// The trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be packed",
    note = "values are numbers, `bool`, `char`, strings, lists and `Option`s of these, and tuples of those"
)]
pub trait PackedValue: Sealed {
    /// The type itself, with its strings borrowed for however short a time.
    type Given<'a>: 'a;

    #[doc(hidden)]
    const __IS_TUPLE: bool = false;

    #[doc(hidden)]
    fn __fields() -> Vec<Field>;

    #[doc(hidden)]
    fn __push(value: Self::Given<'_>, fields: &mut [Field]);
}

/// A value of one field.
pub trait Single: PackedValue {}

/// What a list can hold.
pub trait Item: Single {
    fn push(item: &Self::Given<'_>, field: &mut Field);
}

fn push_list<T: Item>(list: Option<&[T::Given<'_>]>, field: &mut Field) {
    list.into_iter().flatten().for_each(|item| T::push(item, field));
    field.end_list(list.is_some());
}

macro_rules! lists {
    ($($type:ty, $given:ty, $optional:literal, |$value:ident| $list:expr;)*) => {$(
        impl<T: Item> Sealed for $type {}
        impl<T: Item> Single for $type {}

        impl<T: Item> PackedValue for $type {
            type Given<'a> = $given;

            fn __fields() -> Vec<Field> {
                vec![Field::new(String::new(), T::__fields()[0].scalar, $optional, true)]
            }

            fn __push($value: Self::Given<'_>, fields: &mut [Field]) {
                push_list::<T>($list, &mut fields[0]);
            }
        }
    )*};
}

lists! {
    &[T], &'a [T::Given<'a>], false, |list| Some(list);
    Option<&[T]>, Option<&'a [T::Given<'a>]>, true, |list| list;
    Vec<T>, Vec<T::Given<'a>>, false, |list| Some(&list);
    Option<Vec<T>>, Option<Vec<T::Given<'a>>>, true, |list| list.as_deref();
}

macro_rules! single {
    ($type:ty as $given:ty, $scalar:expr, $push:ident, |$value:ident| $stored:expr) => {
        impl Item for $type {
            fn push($value: &Self::Given<'_>, field: &mut Field) {
                field.$push(Some($stored))
            }
        }

        single!(@ $type, $given, $scalar, false, |value, field| <Self as Item>::push(&value, field));
        single!(@ Option<$type>, Option<$given>, $scalar, true, |value, field| {
            field.$push(value.as_ref().map(|$value| $stored))
        });
    };
    (@ $type:ty, $given:ty, $scalar:expr, $optional:literal, |$value:ident, $field:ident| $push:expr) => {
        impl Sealed for $type {}
        impl Single for $type {}

        impl PackedValue for $type {
            type Given<'a> = $given;

            fn __fields() -> Vec<Field> {
                vec![Field::new(String::new(), $scalar, $optional, false)]
            }

            fn __push($value: Self::Given<'_>, fields: &mut [Field]) {
                let $field = &mut fields[0];
                $push
            }
        }
    };
}

macro_rules! ints {
    ($($int:ident)*) => {$(
        single!($int as $int, Scalar::Int(IntType::new(stringify!($int), $int::BITS)), push_number, |it| *it as u128);
    )*};
}

ints!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
single!(f32 as f32, Scalar::F32, push_number, |it| it.to_bits().into());
single!(f64 as f64, Scalar::F64, push_number, |it| it.to_bits().into());
single!(bool as bool, Scalar::Bool, push_number, |it| u128::from(*it));
single!(char as char, Scalar::Char, push_number, |it| u128::from(*it));
single!(&str as &'a str, Scalar::Text, push_text, |it| *it);
single!(String as String, Scalar::Text, push_text, |it| it.as_str());

macro_rules! tuples {
    ($only:ident $value:ident) => {};
    ($first:ident $first_value:ident $($part:ident $value:ident)+) => {
        impl<$first: Single, $($part: Single),+> Sealed for ($first, $($part),+) {}

        impl<$first: Single, $($part: Single),+> PackedValue for ($first, $($part),+) {
            type Given<'a> = ($first::Given<'a>, $($part::Given<'a>),+);
            const __IS_TUPLE: bool = true;

            fn __fields() -> Vec<Field> {
                [$first::__fields(), $($part::__fields()),+].concat()
            }

            fn __push(($first_value, $($value),+): Self::Given<'_>, mut fields: &mut [Field]) {
                $first::__push($first_value, fields);
                $(
                    fields = &mut fields[1..];
                    $part::__push($value, fields);
                )+
            }
        }

        tuples!($($part $value)+);
    };
}
tuples!(A a B b C c D d E e F f G g H h I i J j K k L l);
