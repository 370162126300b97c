//! The types that a cell can be read as.

use crate::rows::Scalar;
use recsplit_engine::keys::IntType;
use std::marker::PhantomData;

#[derive(Clone, Copy, Debug)]
pub struct CellType {
    pub scalar: Scalar,
    pub hex: bool,
    pub optional: bool,
}

pub trait Sealed {
    const TYPE: CellType;
}

/// A type that a column of values can be read as. The trait is sealed.
///
/// | type | cells |
/// |---|---|
/// | any integer | `-12`, `0x1f` |
/// | `f32`, `f64` | `1.5`, `2e-3` |
/// | `bool` | `true`, `yes`, `1` and their opposites, in any case |
/// | `char` | one character |
/// | `&str` or `String` | any text, which the table yields as `&'static str` |
/// | [`Hex<T>`] | an integer, a code point or the code points of a string in hex, with no need for `0x` |
/// | `Option<T>` | also an empty cell, or JSON's `null` |
pub trait Cell: Sealed {}

/// A type that a column of keys can be read as: any [`Cell`] but floats and `Option`.
pub trait KeyCell: Cell {}

/// Reads an integer type, or a `char` as its code point, in hex: `00E9`, `0xe9`, `U+00E9` or `#e9`.
///
/// `Hex<&str>` reads text as code points with spaces between them: `0053 0053` is `"SS"`.
#[derive(Debug)]
pub struct Hex<T>(PhantomData<T>);

macro_rules! cell {
    ($type:ty, $scalar:expr, $hex:literal $(, $also:ident)?) => {
        impl Sealed for $type {
            const TYPE: CellType = CellType { scalar: $scalar, hex: $hex, optional: false };
        }

        impl Sealed for Option<$type> {
            const TYPE: CellType = CellType { optional: true, ..<$type>::TYPE };
        }

        impl Cell for $type {}
        impl Cell for Option<$type> {}
        $(impl $also for $type {})?
    };
}

macro_rules! int_cells {
    ($($int:ident)*) => {$(
        cell!($int, Scalar::Int(IntType::new(stringify!($int), $int::BITS)), false, KeyCell);
        cell!(Hex<$int>, $int::TYPE.scalar, true, KeyCell);
    )*};
}

int_cells!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
cell!(f32, Scalar::F32, false);
cell!(f64, Scalar::F64, false);
cell!(bool, Scalar::Bool, false, KeyCell);
cell!(char, Scalar::Char, false, KeyCell);
cell!(Hex<char>, Scalar::Char, true, KeyCell);
cell!(&str, Scalar::Text, false, KeyCell);
cell!(String, Scalar::Text, false, KeyCell);
cell!(Hex<&str>, Scalar::Text, true, KeyCell);
cell!(Hex<String>, Scalar::Text, true, KeyCell);
