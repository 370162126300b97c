//! The error of the traits that `#[derive(Keywords)]` can add.

use core::fmt;

/// A string that is none of an enum's keywords. See [`Keywords`](crate::Keywords).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ParseKeywordError {
    of: &'static str,
}

impl ParseKeywordError {
    #[doc(hidden)]
    #[inline]
    #[must_use]
    pub const fn __of(enum_name: &'static str) -> Self {
        Self { of: enum_name }
    }
}

impl fmt::Display for ParseKeywordError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "not a keyword of `{}`", self.of)
    }
}

impl core::error::Error for ParseKeywordError {}
