//! Why bytes are not a function, or not a map file.

use core::fmt;

/// Of serialized functions and map files. Each is written in the first version that has it.
pub(super) const LATEST_VERSION: u8 = 3;

/// Why [`Mphf::from_bytes`](crate::Mphf::from_bytes) or `MapFile::from_bytes` refused its input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum LoadError {
    /// The bytes do not start as a serialized function does.
    NotAFunction,
    /// The bytes have a format version that this release does not know.
    UnsupportedVersion(u8),
    /// There are fewer bytes than the header says.
    Truncated,
    /// There are more bytes than the header says.
    TrailingBytes,
    /// The checksum does not match.
    Damaged,
    /// The named field of the header is out of range.
    InvalidField(&'static str),
    /// The function has more keys or indices than this target's `usize` can count.
    TooLarge,
    /// The bytes do not start as a map file does.
    NotAMapFile,
}

impl fmt::Display for LoadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotAFunction => f.write_str("not a recsplit function: the magic bytes are wrong"),
            Self::NotAMapFile => f.write_str("not a recsplit map file: the magic bytes are wrong"),
            Self::UnsupportedVersion(version) => write!(
                f,
                "the file has format version {version}, but this release reads only up to version \
                 {LATEST_VERSION}: upgrade recsplit"
            ),
            Self::Truncated => f.write_str("the file is truncated: it is shorter than its header says"),
            Self::TrailingBytes => {
                f.write_str("there are trailing bytes after the end that the header gives")
            }
            Self::Damaged => f.write_str("the file is damaged: its checksum does not match"),
            Self::InvalidField(field) => write!(f, "the header has an invalid {field}"),
            Self::TooLarge => f.write_str("the function has more keys than this target can index"),
        }
    }
}

impl core::error::Error for LoadError {}
