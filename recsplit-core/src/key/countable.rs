//! The keys of range tables, and how a `const fn` turns one into an integer and back.
//!
//! A constant cannot call a trait's methods, but it can read the trait's constants and the key's bytes.
#![allow(unsafe_code)]

use super::Key;
use core::mem::transmute_copy;

/// A type that a range table can have as its key: any integer, or `char`. The trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the key of a range table",
    note = "ranges are of integers or of `char`"
)]
pub trait RangeKey: Key + Copy + Ord + core::fmt::Debug {
    /// The least and the greatest, in 128-bit two's complement.
    #[doc(hidden)]
    const __LIMITS: [u128; 2];
}

macro_rules! range_keys {
    ($($key:ty)*) => {$(
        impl RangeKey for $key {
            const __LIMITS: [u128; 2] = [<$key>::MIN as u128, <$key>::MAX as u128];
        }
    )*};
}
range_keys!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize char);

pub const fn is_signed<K: RangeKey>() -> bool {
    K::__LIMITS[0] != 0
}

/// A key's value in 128-bit two's complement.
#[inline(always)]
pub const fn word<K: RangeKey>(key: &K) -> u128 {
    // SAFETY: the key is an integer or a `char`, whose bytes are also an integer of the same size.
    unsafe {
        match (size_of::<K>(), is_signed::<K>()) {
            (1, false) => transmute_copy::<K, u8>(key) as u128,
            (1, true) => transmute_copy::<K, i8>(key) as u128,
            (2, false) => transmute_copy::<K, u16>(key) as u128,
            (2, true) => transmute_copy::<K, i16>(key) as u128,
            (4, false) => transmute_copy::<K, u32>(key) as u128,
            (4, true) => transmute_copy::<K, i32>(key) as u128,
            (8, false) => transmute_copy::<K, u64>(key) as u128,
            (8, true) => transmute_copy::<K, i64>(key) as u128,
            _ => transmute_copy::<K, u128>(key),
        }
    }
}

/// The key that a word of its range stands for. A surrogate gives the `char` after it if `upward`, or else the one before.
#[inline]
pub const fn from_word<K: RangeKey>(word: u128, upward: bool) -> K {
    let char = match char::from_u32(word as u32) {
        Some(char) => char,
        None if upward => '\u{e000}',
        None => '\u{d7ff}',
    };
    // SAFETY: only `char` has that limit. Any other key is an integer, and so may have the bytes of any of its size.
    unsafe {
        match size_of::<K>() {
            _ if K::__LIMITS[1] == char::MAX as u128 => transmute_copy(&char),
            1 => transmute_copy(&(word as u8)),
            2 => transmute_copy(&(word as u16)),
            4 => transmute_copy(&(word as u32)),
            8 => transmute_copy(&(word as u64)),
            _ => transmute_copy(&word),
        }
    }
}

/// Compares the words of two keys.
#[inline(always)]
pub const fn is_less<K: RangeKey>(a: u128, b: u128) -> bool {
    // The narrowest comparison that will do, since one of 128 bits is long on a small processor.
    match (size_of::<K>() <= 4, is_signed::<K>()) {
        (true, true) => (a as i32) < b as i32,
        (true, false) => (a as u32) < b as u32,
        (false, true) => (a as i128) < b as i128,
        (false, false) => a < b,
    }
}
