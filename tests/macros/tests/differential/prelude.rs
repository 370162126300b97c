//! What the generated programs name. It is compiled with them, and not with the test.
#![allow(dead_code, unused_imports, non_upper_case_globals)]

use std::fmt::{Debug, Write};

pub const SEVEN: u8 = 7;
pub const eight: u8 = 8;
pub const WORD: &str = "put";
pub const _HEAD: &str = "head";

#[derive(Clone, Copy)]
#[repr(C, packed)]
pub struct Packed<T>(pub u8, pub T);

pub struct Point<T> {
    pub x: T,
}

impl<T> Point<T> {
    pub const SIZE: i32 = size_of::<T>() as i32;
}

pub const fn size<A, B>() -> i32 {
    size_of::<(A, B)>() as i32
}

pub const fn twice<const N: i32>() -> i32 {
    2 * N
}

pub const fn apply<F: Copy>(_: F, value: i32) -> i32 {
    value
}

macro_rules! either {
    ($a:pat, $b:pat) => {
        $a | $b
    };
}
pub(crate) use either;

/// Is told when it is dropped.
pub struct Temporary<'a, T>(pub T, pub &'a std::cell::Cell<i32>);

impl<T> Temporary<'_, T> {
    pub fn get(&self) -> &T {
        &self.0
    }
}

impl<T> Drop for Temporary<'_, T> {
    fn drop(&mut self) {
        self.1.set(self.1.get() + 100);
    }
}

pub struct Out(String);

impl Out {
    pub fn push(&mut self, value: impl Debug) {
        write!(self.0, "{value:?} ").unwrap();
    }
}

pub fn run(cases: &[fn(i32, i32, &mut Out)]) {
    for case in cases {
        let mut out = Out(String::new());
        [(0, 1), (3, -2), (12, 5)].into_iter().for_each(|(a, b)| case(a, b, &mut out));
        println!("{}", out.0);
    }
}
