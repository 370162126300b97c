//! A `Vec` with a defined layout, which either side may grow or drop.

use super::environment::resize;
use core::ops::{Deref, DerefMut};
use core::{fmt, ptr};

/// A type that has a size, and of which all zero bytes are a value.
///
/// # Safety
///
/// The type must not be zero-sized, and all zero bytes must be a valid value of it.
pub unsafe trait Plain: Copy + Send + Sync {}

macro_rules! plain {
    ($($type:ty),*) => {$(
        // SAFETY: each type is an integer or an array of them, so it has a size and may be all zeros.
        unsafe impl Plain for $type {}
    )*};
}
plain!(u8, u16, u32, u64, [u32; 2]);

/// Its block belongs to the program's global allocator, and its first `len` items are initialised.
#[repr(C)]
pub struct Buffer<T: Plain> {
    start: *mut T,
    len: usize,
    capacity: usize,
}

// SAFETY: it alone owns its block, which any thread may free, and `Plain` items are `Send`.
unsafe impl<T: Plain> Send for Buffer<T> {}
// SAFETY: a shared buffer gives only shared items, and `Plain` items are `Sync`.
unsafe impl<T: Plain> Sync for Buffer<T> {}

impl<T: Plain> Buffer<T> {
    pub const fn new() -> Self {
        Self { start: ptr::dangling_mut(), len: 0, capacity: 0 }
    }

    pub fn zeros(len: usize) -> Self {
        let mut zeros = Self::new();
        // A new block is zeroed.
        zeros.grow_to(len);
        zeros.len = len;
        zeros
    }

    pub fn filled(item: T, len: usize) -> Self {
        let mut filled = Self::new();
        filled.extend_to(len, item);
        filled
    }

    #[inline(never)]
    fn grow_to(&mut self, capacity: usize) {
        let (old, new) = (self.capacity * size_of::<T>(), capacity.saturating_mul(size_of::<T>()));
        // SAFETY: `start` is the allocator's block of `old` bytes and `T`'s alignment, unless `old` is 0.
        self.start = unsafe { resize(self.start.cast(), old, new, align_of::<T>()) }.cast();
        self.capacity = capacity;
    }

    #[cold]
    fn make_room(&mut self, more: usize) {
        self.grow_to(self.len.saturating_add(more).max(self.capacity.saturating_mul(2)).max(4));
    }

    #[inline(always)]
    pub fn push(&mut self, item: T) {
        if self.len == self.capacity {
            self.make_room(1);
        }
        // SAFETY: `len` is now less than `capacity`.
        unsafe { *self.start.add(self.len) = item };
        self.len += 1;
    }

    #[inline(always)]
    pub fn pop(&mut self) -> Option<T> {
        let last = *self.last()?;
        self.len -= 1;
        Some(last)
    }

    #[inline(always)]
    pub fn extend_from_slice(&mut self, items: &[T]) {
        let more = items.len();
        if more > self.capacity - self.len {
            self.make_room(more);
        }
        // SAFETY: `capacity` is now at least `len + more`, and `items` cannot be in a block that is borrowed mutably.
        unsafe { ptr::copy_nonoverlapping(items.as_ptr(), self.start.add(self.len), more) };
        self.len += more;
    }

    pub fn truncate(&mut self, len: usize) {
        self.len = self.len.min(len);
    }

    /// Appends `item` until there are `len`, and takes no more room than that.
    pub fn extend_to(&mut self, len: usize, item: T) {
        if len > self.capacity {
            self.grow_to(len);
        }
        for at in self.len..len {
            // SAFETY: `at` is less than `len`, and `capacity` is now at least that.
            unsafe { *self.start.add(at) = item };
        }
        self.len = self.len.max(len);
    }
}

impl<T: Plain> Drop for Buffer<T> {
    fn drop(&mut self) {
        // SAFETY: `start` is the allocator's block of that size and alignment, or the size is 0. Nothing uses it again.
        unsafe { resize(self.start.cast(), self.capacity * size_of::<T>(), 0, align_of::<T>()) };
    }
}

impl<T: Plain> Deref for Buffer<T> {
    type Target = [T];

    #[inline(always)]
    fn deref(&self) -> &[T] {
        // SAFETY: `start` is aligned and not null, and its first `len` items are initialised.
        unsafe { &*ptr::slice_from_raw_parts(self.start, self.len) }
    }
}

impl<T: Plain> DerefMut for Buffer<T> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [T] {
        // SAFETY: the first `len` items are initialised, and the buffer, which alone owns them, is borrowed mutably.
        unsafe { &mut *ptr::slice_from_raw_parts_mut(self.start, self.len) }
    }
}

impl<T: Plain> Default for Buffer<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T: Plain> Clone for Buffer<T> {
    fn clone(&self) -> Self {
        let mut copy = Self::new();
        copy.extend_from_slice(self);
        copy
    }
}

impl<T: Plain + fmt::Debug> fmt::Debug for Buffer<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (**self).fmt(f)
    }
}

#[cfg(not(recsplit_kernel = "export"))]
impl<T: Plain> From<Vec<T>> for Buffer<T> {
    fn from(items: Vec<T>) -> Self {
        let mut items = core::mem::ManuallyDrop::new(items);
        Self { start: items.as_mut_ptr(), len: items.len(), capacity: items.capacity() }
    }
}

#[cfg(not(recsplit_kernel = "export"))]
impl<T: Plain> From<Buffer<T>> for Vec<T> {
    fn from(buffer: Buffer<T>) -> Self {
        let buffer = core::mem::ManuallyDrop::new(buffer);
        // SAFETY: the block is the global allocator's, with the layout of `capacity` items.
        unsafe { Self::from_raw_parts(buffer.start, buffer.len, buffer.capacity) }
    }
}

#[test]
fn a_buffer_acts_as_a_vec() {
    let (mut buffer, mut model) = (Buffer::<u64>::zeros(0), Vec::new());
    for step in 0..3000 {
        let item = crate::format::mix::salt(step);
        let count = (item >> 8) as usize % 9;
        match item % 6 {
            0 => assert_eq!(buffer.pop(), model.pop()),
            1 => (_, _) = (buffer.push(item), model.push(item)),
            2 => (_, _) = (buffer.extend_from_slice(&[item; 8][..count]), model.extend(&[item; 8][..count])),
            3 => {
                (_, _) =
                    (buffer.extend_to(model.len() + count, item), model.resize(model.len() + count, item))
            }
            4 => buffer = Vec::from(buffer.clone()).into(),
            _ if count < 2 => (buffer, model) = (Buffer::zeros(count), vec![0; count]),
            _ => {}
        }
        assert_eq!(*buffer, *model);
    }
}
