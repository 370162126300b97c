//! The one error type.

use std::{fmt, io, path::Path};

/// Why a table or a function could not be built.
///
/// `Debug` prints the same message as `Display`, so that it reads well when `main` returns it.
pub struct Error {
    kind: ErrorKind,
    message: String,
    source: Option<io::Error>,
}

/// The category of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A key occurs twice.
    DuplicateKey,
    /// An option is out of range, or does not go with the others.
    InvalidOption,
    /// The entries or the data file are malformed or ambiguous.
    InvalidInput,
    /// The input is beyond one of the stated limits.
    TooLarge,
    /// The search would take minutes, and `allow_slow` was not given.
    TooSlow,
    /// No seed worked.
    NoSeed,
    /// A file could not be read or written.
    Io,
    /// `recsplit-gpu` found no GPU, or the GPU failed.
    Device,
}

impl Error {
    /// The category of this error.
    #[must_use]
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }
}

// For the crates of this project only.
#[doc(hidden)]
impl Error {
    pub fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self { kind, message: message.into(), source: None }
    }

    pub fn option(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::InvalidOption, message)
    }

    pub fn input(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::InvalidInput, message)
    }

    /// For `map_err`: "cannot `action` `path`: cause".
    pub fn io<'a>(action: &'a str, path: &'a Path) -> impl Fn(io::Error) -> Self + 'a {
        move |source| Self {
            kind: ErrorKind::Io,
            message: format!("cannot {action} {}: {source}", path.display()),
            source: Some(source),
        }
    }

    pub fn is_broken_pipe(&self) -> bool {
        self.source.as_ref().is_some_and(|source| source.kind() == io::ErrorKind::BrokenPipe)
    }

    /// Puts the place of the error before its message.
    pub fn at(mut self, place: impl fmt::Display) -> Self {
        self.message = format!("{place}: {}", self.message);
        self
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

/// Lets a `main` that returns `io::Result` use `?`.
impl From<Error> for io::Error {
    fn from(error: Error) -> Self {
        let kind = error.source.as_ref().map_or(io::ErrorKind::InvalidData, io::Error::kind);
        Self::new(kind, error)
    }
}

/// A user's string for a message: quoted, escaped, and cut short if it is long.
pub fn quoted(bytes: &[u8]) -> String {
    const MOST: usize = 80;
    match std::str::from_utf8(bytes) {
        Ok(text) if text.len() > MOST => format!("{:?}...", cut(text, MOST)),
        Ok(text) => format!("{text:?}"),
        Err(_) if bytes.len() > MOST => format!("b\"{}\"...", bytes[..MOST].escape_ascii()),
        Err(_) => format!("b\"{}\"", bytes.escape_ascii()),
    }
}

/// The longest start of `text` that has at most `len` bytes.
pub fn cut(text: &str, len: usize) -> &str {
    (0..=len.min(text.len())).rev().find_map(|len| text.get(..len)).unwrap_or("")
}
