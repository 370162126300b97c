//! Lanes in AVX2 and AVX-512 registers, two registers at a time.
//!
//! The lane types are private, and only functions that have the target features use them.
#![allow(unsafe_code, clippy::incompatible_msrv)]

use super::backend::{Available, Backend};
use super::lanes::{Lanes, OnLanes, operators};
use core::arch::{asm, x86_64::*};

/// Runs `search` on `backend` if it is one of these, and gives it to `other` if not.
#[inline(always)]
pub fn run<T: OnLanes>(backend: Available, search: T, other: fn(T) -> T::Output) -> T::Output {
    // SAFETY: the processor has the features of an `Available` back end.
    unsafe {
        match backend.get() {
            Backend::Avx2 => Avx2::run(search),
            #[cfg(has_avx512)]
            Backend::Avx512 => Avx512::run(search),
            _ => other(search),
        }
    }
}

/// Runs code that needs the features of the lane type at hand.
macro_rules! featured {
    ($code:expr) => {
        // SAFETY: lanes are reached only through their `run`, which has their features.
        unsafe { $code }
    };
}

/// Applies an intrinsic to both registers.
macro_rules! both {
    (|$($lanes:ident),*| $code:expr) => {
        featured!(Self({ $(let $lanes = $lanes.0;)* $code }, { $(let $lanes = $lanes.1;)* $code }))
    };
}

/// One instruction as a function. From its intrinsic LLVM makes up to nine, once it has moved a part out of the loop.
macro_rules! instruction {
    ($function:ident, $text:literal, $register:ty, $class:ident, $features:literal) => {
        #[inline]
        #[target_feature(enable = $features)]
        unsafe fn $function(a: $register, b: $register) -> $register {
            let result;
            // SAFETY: it needs only these features, and touches only these registers.
            unsafe {
                asm!(
                    concat!($text, " {}, {}, {}"), lateout($class) result, in($class) a, in($class) b,
                    options(pure, nomem, nostack, preserves_flags)
                );
            }
            result
        }
    };
}

macro_rules! lanes {
    (
        $name:ident($register:ty; $count:literal), $class:ident, $features:literal,
        $splat:ident $add:ident $mul:ident $and:ident $or:ident $xor:ident
        $left:ident $right:ident $arithmetic:ident,
        numbers: $numbers:expr,
        weights: |$parts:ident, $weights:ident| $lookup:expr,
        equal: |$a:ident, $b:ident| $equal:expr
    ) => {
        #[derive(Clone, Copy)]
        struct $name($register, $register);

        impl $name {
            #[target_feature(enable = $features)]
            unsafe fn run<T: OnLanes>(search: T) -> T::Output {
                search.run::<Self>()
            }

            instruction!(multiply_high, "vpmulhuw", $register, $class, $features);
            instruction!(shift_each_left, "vpsllvd", $register, $class, $features);
        }

        operators! {
            $name, |a, b|
            Add add both!(|a, b| $add(a, b));
            Mul mul both!(|a, b| $mul(a, b));
            BitAnd bitand both!(|a, b| $and(a, b));
            BitOr bitor both!(|a, b| $or(a, b));
            BitXor bitxor both!(|a, b| $xor(a, b));
        }

        impl Lanes for $name {
            const COUNT: u32 = 2 * $count;

            #[inline(always)]
            fn splat(value: u32) -> Self {
                let register = featured!($splat(value as i32));
                Self(register, register)
            }

            #[inline(always)]
            fn numbers() -> Self {
                featured!(Self($numbers, $add($numbers, $splat($count))))
            }

            #[inline(always)]
            fn shift_left(self, bits: u32) -> Self {
                let (a, bits) = (self, Self::splat(bits));
                both!(|a, bits| $left(a, bits))
            }

            #[inline(always)]
            fn shift_right(self, bits: u32) -> Self {
                let (a, bits) = (self, Self::splat(bits));
                both!(|a, bits| $right(a, bits))
            }

            #[inline(always)]
            fn spread_bit_15(self) -> Self {
                let a = self.shift_left(16);
                both!(|a| $arithmetic::<31>(a))
            }

            #[inline(always)]
            fn bit(self) -> Self {
                let (one, bits) = (Self::splat(1), self);
                both!(|one, bits| Self::shift_each_left(one, bits))
            }

            #[inline(always)]
            fn scale_top(self, factor: u16) -> Self {
                let (a, factor) = (self, Self::splat((factor as u32) << 16));
                both!(|a, factor| Self::multiply_high(a, factor))
            }

            #[inline(always)]
            fn weigh(self, _: u32, weights: Self) -> Self {
                let ($parts, $weights) = (self, weights.0);
                both!(|$parts| $lookup)
            }

            #[inline(always)]
            fn equal(self, other: Self) -> u32 {
                let (($a, $b), high) = ((self.0, other.0), (self.1, other.1));
                let low = featured!($equal) as u32;
                let ($a, $b) = high;
                low | (featured!($equal) as u32) << $count
            }
        }
    };
}

lanes! {
    Avx2(__m256i; 8), ymm_reg, "avx2",
    _mm256_set1_epi32 _mm256_add_epi32 _mm256_mullo_epi32 _mm256_and_si256 _mm256_or_si256
    _mm256_xor_si256 _mm256_sllv_epi32 _mm256_srlv_epi32 _mm256_srai_epi32,
    numbers: _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7),
    weights: |parts, weights| _mm256_permutevar8x32_epi32(weights, parts),
    equal: |a, b| _mm256_movemask_ps(_mm256_castsi256_ps(_mm256_cmpeq_epi32(a, b)))
}

#[cfg(has_avx512)]
lanes! {
    Avx512(__m512i; 16), zmm_reg, "avx512f,avx512bw",
    _mm512_set1_epi32 _mm512_add_epi32 _mm512_mullo_epi32 _mm512_and_si512 _mm512_or_si512
    _mm512_xor_si512 _mm512_sllv_epi32 _mm512_srlv_epi32 _mm512_srai_epi32,
    numbers: _mm512_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15),
    weights: |parts, weights| _mm512_permutexvar_epi32(parts, weights),
    equal: |a, b| _mm512_cmpeq_epi32_mask(a, b)
}
