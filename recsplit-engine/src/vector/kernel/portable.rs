//! Lanes as an array, which the compiler turns into NEON or whatever the target has.

use super::lanes::{Lanes, OnLanes, operators};

#[inline(never)]
pub fn run<T: OnLanes>(search: T) -> T::Output {
    search.run::<Array>()
}

const COUNT: usize = 16;

#[derive(Clone, Copy)]
struct Array([u32; COUNT]);

impl Array {
    #[inline(always)]
    fn zip(mut self, other: Self, operation: impl Fn(u32, u32) -> u32) -> Self {
        let mut lane = 0;
        while lane < COUNT {
            self.0[lane] = operation(self.0[lane], other.0[lane]);
            lane += 1;
        }
        self
    }

    #[inline(always)]
    fn map(self, operation: impl Fn(u32) -> u32) -> Self {
        self.zip(self, |lane, _| operation(lane))
    }
}

operators! {
    Array, |a, b|
    Add add a.zip(b, u32::wrapping_add);
    Mul mul a.zip(b, u32::wrapping_mul);
    BitAnd bitand a.zip(b, |a, b| a & b);
    BitOr bitor a.zip(b, |a, b| a | b);
    BitXor bitxor a.zip(b, |a, b| a ^ b);
}

impl Lanes for Array {
    const COUNT: u32 = COUNT as u32;

    #[inline(always)]
    fn splat(value: u32) -> Self {
        Self([value; COUNT])
    }

    #[inline(always)]
    fn numbers() -> Self {
        Self([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15])
    }

    #[inline(always)]
    fn shift_left(self, bits: u32) -> Self {
        self.map(|lane| lane << bits)
    }

    #[inline(always)]
    fn shift_right(self, bits: u32) -> Self {
        self.map(|lane| lane >> bits)
    }

    #[inline(always)]
    fn spread_bit_15(self) -> Self {
        self.map(|lane| ((lane << 16) as i32 >> 31) as u32)
    }

    #[inline(always)]
    fn bit(self) -> Self {
        self.map(|lane| 1u32.wrapping_shl(lane))
    }

    #[inline(always)]
    fn scale_top(self, factor: u16) -> Self {
        self.map(|lane| (lane >> 16) * factor as u32)
    }

    #[inline(always)]
    fn equal(self, other: Self) -> u32 {
        let bits = self.zip(other, |a, b| ((a == b) as u32).wrapping_neg()) & Self::numbers().bit();
        bits.0.iter().fold(0, |all, bit| all | bit)
    }
}
