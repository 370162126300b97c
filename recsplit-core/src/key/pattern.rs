//! What the expansion of `recsplit_match!` calls.
#![allow(missing_docs)]

use super::Key;
use super::tuple::Is;
use crate::forms::Keys;
use crate::store::Found;

/// A scalar or a reference to one: what literal patterns match.
#[diagnostic::on_unimplemented(message = "`{Self}` cannot match integer, `char` or `bool` literals")]
pub trait Scalar {
    type Value: Key + for<'a> Is<<Self::Value as Key>::Borrowed<'a>>;
    fn value(&self) -> Self::Value;
}

/// Copies a scalar out of a place. A method, so that the call looks behind any references.
pub trait AsScalar: Sized {
    #[inline(always)]
    fn __recsplit_scalar(self) -> Self {
        self
    }
}

macro_rules! scalars {
    ($($scalar:ty)*) => {$(
        impl AsScalar for $scalar {}

        impl Scalar for $scalar {
            type Value = Self;

            #[inline(always)]
            fn value(&self) -> Self {
                *self
            }
        }
    )*};
}
scalars!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize char bool);

macro_rules! references {
    ($($reference:ty),*) => {$(
        impl<T: Scalar> Scalar for $reference {
            type Value = T::Value;

            #[inline(always)]
            fn value(&self) -> T::Value {
                T::value(self)
            }
        }
    )*};
}
references!(&T, &mut T);

/// Finds a scalar in `keys`.
#[inline(always)]
pub fn find_scalar<S: Scalar>(scalar: &S, keys: &Keys<S::Value>) -> Found {
    keys.find(Is::same(&scalar.value()))
}

/// Reaches the array or the slice behind any references, for byte strings to be checked against.
pub trait AsBytes {
    fn __recsplit_bytes(&self) -> &Self {
        self
    }
}

impl AsBytes for [u8] {}
impl<const N: usize> AsBytes for [u8; N] {}

/// Ends code that never runs, for the compiler's analysis of flow too.
#[inline]
pub fn diverge() -> ! {
    unreachable!()
}

/// A value for code that never runs.
pub fn never<T>() -> T {
    diverge()
}

/// A value of the same type, likewise.
pub fn like<T>(_: &T) -> T {
    never()
}

/// Has one implementation, which gives its type to a value that no constant has given one.
#[diagnostic::on_unimplemented(
    message = "with `ignore_ascii_case`, a pattern is a literal, `_` or a binding; a macro cannot see a constant's value",
    label = "this is a constant"
)]
pub trait Binding<T> {}

#[derive(Clone, Copy, Debug)]
pub struct Bound;

impl Binding<Bound> for () {}

/// A value that a name was matched with.
#[derive(Debug)]
pub struct Matched<T>(pub T);

impl<T> Matched<T> {
    pub fn require_binding(self)
    where
        (): Binding<T>,
    {
    }
}
