//! Strings in ASCII, which can be cut anywhere. Giving one out then reads none of its bytes, and so misses no cache.
#![allow(unsafe_code)]

use super::{Blob, Column};

/// String `i` lies between offsets `i` and `i + 1`.
#[derive(Debug)]
pub struct Ascii {
    bytes: &'static [u8],
    offsets: Column<'static>,
}

impl Ascii {
    /// # Panics
    ///
    /// At compile time, unless `blob` is text in ASCII. Mere bytes may lie in a link section, and change after this check.
    pub const fn new(blob: Blob, offsets: Column<'static>) -> Self {
        assert!(
            matches!(blob, Blob::Text(_)) && is_ascii(blob.bytes()),
            "a generated table has text that should be ASCII"
        );
        Self { bytes: blob.bytes(), offsets }
    }

    #[cfg_attr(optimised, inline(always))]
    pub fn text(&self, number: usize) -> &'static str {
        // SAFETY: `new` saw that all of the bytes are ASCII.
        unsafe { core::str::from_utf8_unchecked(self.bytes.get(self.offsets.range(number)).unwrap_or(&[])) }
    }
}

/// The compiler's interpreter takes seconds for a megabyte with `<[u8]>::is_ascii`, which goes byte by byte.
const fn is_ascii(bytes: &[u8]) -> bool {
    #[repr(C, packed)]
    struct Chunk([u128; 16]);

    let (most, rest) = bytes.split_at(bytes.len() - bytes.len() % size_of::<Chunk>());
    // SAFETY: the chunks lie within `most` and need no alignment, and any bytes are integers.
    let mut chunks: &[Chunk] =
        unsafe { core::slice::from_raw_parts(most.as_ptr().cast(), most.len() / size_of::<Chunk>()) };
    let mut all = 0;
    while let &[Chunk([a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p]), ref after @ ..] = chunks {
        all |= a | b | c | d | e | f | g | h | i | j | k | l | m | n | o | p;
        chunks = after;
    }
    all.to_ne_bytes().is_ascii() && rest.is_ascii()
}

#[test]
fn sees_a_high_bit_anywhere() {
    assert!(is_ascii(&[0x7f; 600]));
    for at in 0..600 {
        let mut bytes = [b'a'; 600];
        bytes[at] = 0x80;
        assert!(!is_ascii(&bytes), "{at}");
    }
}

#[test]
fn only_text_in_ascii_is_taken() {
    extern crate std;
    const OFFSETS: Column<'_> = Column::new(&[0; 12], 8);
    let is_taken = |blob: Blob| std::panic::catch_unwind(|| Ascii::new(blob, OFFSETS)).is_ok();
    assert_eq!([Blob::Text("a"), Blob::Text("é"), Blob::Bytes(b"a")].map(is_taken), [true, false, false]);
}

#[test]
fn forged_offsets_give_empty_text() {
    const OFFSETS: Column<'_> = Column::new(&[1, 3, 2, 9, 0, 0, 0, 0, 0, 0, 0, 0], 8);
    let strings = Ascii::new(Blob::Text("abcd"), OFFSETS);
    assert_eq!([0, 1, 2].map(|number| strings.text(number)), ["bc", "", ""]);
}
