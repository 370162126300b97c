//! Turns a blob into an array at compile time, so that keys and the items of lists cost no token each.

/// Keeps rows of 16 bytes within one cache line each.
#[derive(Debug)]
#[repr(C, align(16))]
pub struct AlignedBytes<const N: usize>([u8; N]);

impl<const N: usize> AlignedBytes<N> {
    pub const fn new(bytes: [u8; N]) -> Self {
        Self(bytes)
    }

    pub const fn bytes(&self) -> &[u8] {
        &self.0
    }
}

/// The primitive numbers, for which any bytes are a value.
pub trait Int: Copy {
    const ZERO: Self;
}

macro_rules! int {
    ($($int:ty)*) => {$(impl Int for $int { const ZERO: Self = 0 as $int; })*};
}
int!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 f64);

/// Reads `N` little-endian numbers, each at least as wide as `T`.
///
/// # Panics
///
/// At compile time, if `blob` is too short.
#[allow(unsafe_code)]
pub const fn ints<T: Int, const N: usize>(blob: &[u8], stride: usize) -> [T; N] {
    let mut ints = [T::ZERO; N];
    let size = size_of::<T>();
    // SAFETY: `Int` cannot be named outside this crate and covers only primitive numbers, which
    // have no padding and no invalid values; the slice spans exactly the array.
    let bytes = unsafe { core::slice::from_raw_parts_mut(ints.as_mut_ptr().cast::<u8>(), N * size) };
    if stride == size && cfg!(target_endian = "little") {
        // The compiler interprets a loop over a million keys for seconds, and this at once.
        assert!(blob.len() == bytes.len());
        // SAFETY: both slices have `blob.len()` bytes, as asserted, and `bytes` is a local array, so they do not overlap.
        unsafe { core::ptr::copy_nonoverlapping(blob.as_ptr(), bytes.as_mut_ptr(), blob.len()) };
    } else {
        let mut at = 0;
        while at < bytes.len() {
            let byte = if cfg!(target_endian = "little") { at % size } else { size - 1 - at % size };
            bytes[at] = blob[at / size * stride + byte];
            at += 1;
        }
    }
    ints
}

/// Reads `N` little-endian code points.
///
/// # Panics
///
/// At compile time, if `blob` does not hold as many.
pub const fn chars<const N: usize>(blob: &[u8]) -> [char; N] {
    let points = ints::<u32, N>(blob, 4);
    let mut chars = ['\0'; N];
    let mut at = 0;
    while at < N {
        chars[at] = char::from_u32(points[at]).expect("a generated table holds only characters");
        at += 1;
    }
    chars
}

/// Reads a byte for each.
///
/// # Panics
///
/// At compile time, if `blob` does not hold as many.
pub const fn bools<const N: usize>(blob: &[u8]) -> [bool; N] {
    let (mut bools, mut at) = ([false; N], 0);
    while at < N {
        bools[at] = blob[at] != 0;
        at += 1;
    }
    bools
}

/// One list among the items of all.
#[inline(always)]
pub fn slice<T>(items: &[T], start: u32, len: u32) -> Option<&[T]> {
    items.get(start as usize..(start as usize).wrapping_add(len as usize))
}

#[test]
fn a_blob_must_hold_its_keys() {
    extern crate std;
    use std::panic::catch_unwind;
    assert_eq!(ints::<u16, 2>(&[1, 0, 0, 1], 2), [1, 256]);
    assert!(
        catch_unwind(|| ints::<u16, 2>(&[0; 3], 2)).is_err()
            && catch_unwind(|| ints::<u16, 2>(&[0; 5], 4)).is_err()
    );
    assert!(catch_unwind(|| chars::<1>(&[0, 0xd8, 0, 0])).is_err());
}
