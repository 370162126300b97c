//! Slices with a defined layout.

use core::{fmt, marker::PhantomData, ops::Deref, ptr};

/// A `&[T]`.
#[repr(C)]
pub struct Slice<'a, T> {
    start: *const T,
    len: usize,
    borrow: PhantomData<&'a T>,
}

/// A `&mut [T]`.
#[repr(C)]
pub struct SliceMut<'a, T> {
    start: *mut T,
    len: usize,
    borrow: PhantomData<&'a mut T>,
}

impl<'a, T> Slice<'a, T> {
    #[inline(always)]
    pub fn get(self) -> &'a [T] {
        // SAFETY: these are the parts of a slice that is borrowed for `'a`.
        unsafe { &*ptr::slice_from_raw_parts(self.start, self.len) }
    }
}

impl<'a, T> From<&'a [T]> for Slice<'a, T> {
    #[inline(always)]
    fn from(slice: &'a [T]) -> Self {
        Self { start: slice as *const [T] as *const T, len: slice.len(), borrow: PhantomData }
    }
}

impl<T> Deref for Slice<'_, T> {
    type Target = [T];

    #[inline(always)]
    fn deref(&self) -> &[T] {
        self.get()
    }
}

impl<T> Clone for Slice<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Slice<'_, T> {}

impl<T: fmt::Debug> fmt::Debug for Slice<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.get().fmt(f)
    }
}

/// An argument of an entry point, and the form in which it crosses.
#[allow(dead_code)] // Each side uses one direction, and an ordinary module neither.
pub trait Argument {
    type C;

    fn to_c(self) -> Self::C;
    fn from_c(argument: Self::C) -> Self;
}

impl<'a, T> Argument for &'a [T] {
    type C = Slice<'a, T>;

    fn to_c(self) -> Self::C {
        self.into()
    }

    fn from_c(slice: Self::C) -> Self {
        slice.get()
    }
}

impl<'a, T> Argument for &'a mut [T] {
    type C = SliceMut<'a, T>;

    fn to_c(self) -> Self::C {
        SliceMut { start: self.as_mut_ptr(), len: self.len(), borrow: PhantomData }
    }

    fn from_c(slice: Self::C) -> Self {
        // SAFETY: these are the parts of a slice that is borrowed for `'a`, and they are consumed.
        unsafe { &mut *ptr::slice_from_raw_parts_mut(slice.start, slice.len) }
    }
}
