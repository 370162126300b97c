//! Bytes that the compiler has seen to be UTF-8, so that no lookup need check them.

use core::ops::Range;

/// A `str` that a `static` can hold. A literal alone would be copied into each crate that inlines its use.
#[derive(Debug)]
pub struct Text<const N: usize>([u8; N]);

impl<const N: usize> Text<N> {
    /// # Panics
    ///
    /// At compile time, unless `text` has `N` bytes.
    pub const fn new(text: &str) -> Self {
        match text.as_bytes().first_chunk() {
            Some(bytes) if text.len() == N => Self(*bytes),
            _ => panic!("a generated table has text of the wrong length"),
        }
    }

    #[allow(unsafe_code)]
    pub(crate) const fn as_str(&self) -> &str {
        // SAFETY: only `new` makes a `Text`, from the whole of a `str`.
        unsafe { core::str::from_utf8_unchecked(&self.0) }
    }

    pub const fn blob(&'static self) -> Blob {
        Blob::Text(self.as_str())
    }
}

/// Strings end to end.
#[derive(Clone, Copy, Debug)]
pub enum Blob {
    Text(&'static str),
    /// Byte strings; or text in a link section, where anything may become of it.
    Bytes(&'static [u8]),
}

impl Blob {
    pub const fn of_bytes(bytes: &'static [u8]) -> Self {
        Self::Bytes(bytes)
    }

    #[inline(always)]
    pub const fn bytes(self) -> &'static [u8] {
        match self {
            Self::Text(text) => text.as_bytes(),
            Self::Bytes(bytes) => bytes,
        }
    }

    #[inline(always)]
    pub(crate) fn bytes_in(self, range: Range<usize>) -> &'static [u8] {
        self.bytes().get(range).unwrap_or(&[])
    }

    #[inline(always)]
    #[allow(unsafe_code)]
    pub(crate) fn text_in(self, range: Range<usize>) -> &'static str {
        let Self::Text(text) = self else { return core::str::from_utf8(self.bytes_in(range)).unwrap_or("") };
        // What `get` does, without its special cases for the ends, which take a third of the time.
        let starts_char = |at: usize| text.as_bytes().get(at).is_some_and(|&byte| byte as i8 >= -0x40);
        if range.start <= range.end && starts_char(range.end) && starts_char(range.start) {
            // SAFETY: both ends are in order, within the text and between characters.
            return unsafe { text.get_unchecked(range) };
        }
        last(text, range)
    }
}

#[cold]
fn last(text: &str, range: Range<usize>) -> &str {
    text.get(range).unwrap_or("")
}

#[test]
fn forged_offsets_give_no_broken_text() {
    let text = "aé€z";
    for (start, end) in (0..10).flat_map(|start| (0..10).map(move |end| (start, end))) {
        assert_eq!(Blob::Text(text).text_in(start..end), text.get(start..end).unwrap_or(""));
    }
}

#[test]
fn a_text_is_never_cut() {
    extern crate std;
    let is_taken = |text: &str| std::panic::catch_unwind(|| Text::<2>::new(text)).is_ok();
    assert_eq!(["é", "aé", "a"].map(is_taken), [true, false, false]);
}
