//! The languages that a table can be written in.

/// The language of a generated file.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Language {
    /// A Rust file, which needs the `recsplit` crate unless it is [standalone](crate::Table::standalone).
    #[default]
    Rust,
    /// One header for C99 and C++11, with its own lookup.
    C,
}
