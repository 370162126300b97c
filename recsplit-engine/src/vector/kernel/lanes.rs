//! The vector operations that the searches need.

use core::ops::{Add, BitAnd, BitOr, BitXor, Mul};

/// Lanes of 32 bits, with wrapping arithmetic.
pub trait Lanes:
    Copy
    + Add<Output = Self>
    + Mul<Output = Self>
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + BitXor<Output = Self>
{
    /// At most 32.
    const COUNT: u32;

    fn splat(value: u32) -> Self;
    /// Each lane's own number.
    fn numbers() -> Self;
    fn shift_left(self, bits: u32) -> Self;
    fn shift_right(self, bits: u32) -> Self;
    /// All ones where bit 15 is set.
    fn spread_bit_15(self) -> Self;
    /// `1 << self`.
    fn bit(self) -> Self;
    /// `(self >> 16) * factor`, of which only the top half need be right.
    fn scale_top(self, factor: u16) -> Self;
    /// A bit for each lane in which the two are equal.
    fn equal(self, other: Self) -> u32;

    /// What a key adds to the packed counters, given its child in `self`. `weights` is
    /// `weight(numbers(), width)`, for the instruction sets that can look it up.
    #[inline(always)]
    fn weigh(self, width: u32, _weights: Self) -> Self {
        weight(self, width)
    }
}

/// A search. Its `run` must be inlined, to be compiled for the instruction set of `V`.
pub trait OnLanes {
    type Output;

    fn run<V: Lanes>(self) -> Self::Output;
}

#[inline(always)]
pub fn weight<V: Lanes>(children: V, width: u32) -> V {
    (children * V::splat(width)).bit()
}

/// Implements the operators of [`Lanes`], each from an expression in two operands.
macro_rules! operators {
    ($lanes:ty, |$a:ident, $b:ident| $($operator:ident $method:ident $body:expr;)*) => {$(
        impl core::ops::$operator for $lanes {
            type Output = Self;

            #[inline(always)]
            fn $method(self, $b: Self) -> Self {
                let $a = self;
                $body
            }
        }
    )*};
}
pub(super) use operators;
