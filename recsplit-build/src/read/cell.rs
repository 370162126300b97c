//! The types that a cell can be read as.

use crate::rows::Scalar;
use recsplit_engine::keys::IntType;
use std::marker::PhantomData;
use std::net::{Ipv4Addr, Ipv6Addr};

/// How a cell writes its value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spelling {
    Plain,
    Hex,
    /// An IP address, for a `u32` or a `u128`.
    Address,
    /// Two hex digits for each item of a list of `u8`.
    HexBytes,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CellType {
    /// For a list, that of its items.
    pub scalar: Scalar,
    pub spelling: Spelling,
    pub optional: bool,
    pub list: bool,
}

impl CellType {
    /// The types whose names are not made from that of a scalar.
    pub const NAMED: [(&str, Self); 3] =
        [("ipv4", Ipv4Addr::TYPE), ("ipv6", Ipv6Addr::TYPE), ("hex-bytes", <Hex<&[u8]>>::TYPE)];

    pub fn is_hex(self) -> bool {
        self.spelling == Spelling::Hex
    }

    /// Whether its values can make a range.
    pub fn is_countable(self) -> bool {
        matches!(self.scalar, Scalar::Int(_) | Scalar::Char) && !self.list
    }

    /// Whether its cells have items that are read one by one.
    pub fn has_items(self) -> bool {
        self.list && self.spelling != Spelling::HexBytes
    }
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
/// | `Hex<&[u8]>` | bytes in hex: `ffd8` or `ff d8` |
/// | `Ipv4Addr`, `Ipv6Addr` | an address, which the table has as a `u32` or a `u128` |
/// | `Vec<T>` | a list: an array of JSON's, the cells of a [span](crate::Column), or a cell that is cut at spaces or at a [separator](crate::Table::list_separator) |
/// | `Option<T>` | also an empty cell, or JSON's `null` |
pub trait Cell: Sealed {}

/// A type that a column of keys can be read as: any [`Cell`] but floats, `Vec` and `Option`.
pub trait KeyCell: Cell {}

/// Reads an integer type, or a `char` as its code point, in hex: `00E9`, `0xe9`, `U+00E9` or `#e9`.
///
/// `Hex<&str>` reads text as code points with spaces between them: `0053 0053` is `"SS"`. `Hex<&[u8]>` reads two digits for each byte.
#[derive(Debug)]
pub struct Hex<T>(PhantomData<T>);

/// What a list can hold.
pub trait Item: Cell {}

impl<T: Item> Sealed for Vec<T> {
    const TYPE: CellType = CellType { list: true, ..T::TYPE };
}

impl<T: Item> Sealed for Option<Vec<T>> {
    const TYPE: CellType = CellType { optional: true, ..<Vec<T>>::TYPE };
}

impl<T: Item> Cell for Vec<T> {}
impl<T: Item> Cell for Option<Vec<T>> {}

macro_rules! cell {
    ($type:ty, $scalar:expr, $spelling:ident: $($also:ident)*) => {
        impl Sealed for $type {
            const TYPE: CellType = CellType {
                scalar: $scalar,
                spelling: Spelling::$spelling,
                optional: false,
                list: matches!(Spelling::$spelling, Spelling::HexBytes),
            };
        }

        impl Sealed for Option<$type> {
            const TYPE: CellType = CellType { optional: true, ..<$type>::TYPE };
        }

        impl Cell for $type {}
        impl Cell for Option<$type> {}
        $(impl $also for $type {})*
    };
}

macro_rules! int_cells {
    ($($int:ident)*) => {$(
        cell!($int, Scalar::Int(IntType::new(stringify!($int), $int::BITS)), Plain: Item KeyCell);
        cell!(Hex<$int>, $int::TYPE.scalar, Hex: Item KeyCell);
    )*};
}

int_cells!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
cell!(f32, Scalar::F32, Plain: Item);
cell!(f64, Scalar::F64, Plain: Item);
cell!(bool, Scalar::Bool, Plain: Item KeyCell);
cell!(char, Scalar::Char, Plain: Item KeyCell);
cell!(Hex<char>, Scalar::Char, Hex: Item KeyCell);
cell!(&str, Scalar::Text, Plain: Item KeyCell);
cell!(String, Scalar::Text, Plain: Item KeyCell);
cell!(Hex<&str>, Scalar::Text, Hex: Item KeyCell);
cell!(Hex<String>, Scalar::Text, Hex: Item KeyCell);
cell!(Hex<&[u8]>, u8::TYPE.scalar, HexBytes: KeyCell);
cell!(Ipv4Addr, u32::TYPE.scalar, Address: Item KeyCell);
cell!(Ipv6Addr, u128::TYPE.scalar, Address: Item KeyCell);
