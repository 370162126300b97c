//! A slice that is known not to be empty.
#![allow(unsafe_code)]

use crate::format::pilot::scale;

/// Its reads need no bounds check, each of which is a twentieth of a quick lookup.
#[derive(Debug)]
pub struct Filled<'a, T>(&'a [T]);

impl<T> Clone for Filled<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Filled<'_, T> {}

impl<'a, T> Filled<'a, T> {
    /// # Panics
    ///
    /// If `items` is empty; in generated code, at compile time.
    pub const fn new(items: &'a [T]) -> Self {
        assert!(!items.is_empty(), "a generated table has an empty array");
        Self(items)
    }

    /// The items.
    #[inline(always)]
    pub const fn all(self) -> &'a [T] {
        self.0
    }

    /// The item that `hash` scales to, with its number and the fraction that is left.
    #[inline(always)]
    pub const fn scaled(self, hash: u64) -> (&'a T, usize, u64) {
        let (number, fraction) = scale(hash, self.0.len());
        // SAFETY: that is the whole part of `len * hash / 2^64`, and so less than `len`, which is not 0.
        (unsafe { &*self.0.as_ptr().add(number) }, number, fraction)
    }

    /// The item that the low bits of `number` choose, if there is a power of two of them.
    #[inline(always)]
    pub const fn masked(self, number: u64) -> &'a T {
        // SAFETY: `new` refuses an empty slice, so the mask is the last index, and the result is at most that.
        unsafe { &*self.0.as_ptr().add(number as usize & (self.0.len() - 1)) }
    }

    /// Item `number`, or else the last.
    #[inline(always)]
    pub const fn clamped(self, number: u64) -> &'a T {
        let last = self.0.len() as u64 - 1;
        // SAFETY: `new` refuses an empty slice, so `last` is an index, and the result is at most that.
        unsafe { &*self.0.as_ptr().add(if number < last { number } else { last } as usize) }
    }
}

impl<'a> Filled<'a, u8> {
    /// The bytes in whole chunks.
    pub const fn chunks<const N: usize>(bytes: &'a [u8]) -> Filled<'a, [u8; N]> {
        // SAFETY: the chunks lie within `bytes`, and need no alignment.
        Filled::new(unsafe { core::slice::from_raw_parts(bytes.as_ptr().cast(), bytes.len() / N) })
    }
}

#[test]
fn nothing_empty_is_filled() {
    extern crate std;
    use std::panic::catch_unwind;
    assert!(catch_unwind(|| Filled::<u8>::new(&[])).is_err());
    assert!(catch_unwind(|| Filled::chunks::<4>(&[0; 3])).is_err());
    let chunks = Filled::chunks::<2>(&[1, 2, 3, 4, 5, 6, 7]);
    assert_eq!([chunks.scaled(u64::MAX).0, chunks.masked(u64::MAX), chunks.clamped(u64::MAX)], [&[5, 6]; 3]);
}
