//! The languages that a table can be written in.

use crate::Error;
use crate::rows::names;
use std::ffi::OsStr;
use std::path::Path;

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

impl Language {
    pub(crate) fn check_name(self, table: &str) -> Result<(), Error> {
        match self {
            Self::Rust => names::check_identifier("table name", table),
            Self::C => names::check_prefix(table),
        }
    }

    /// The language that a file of this name is in.
    pub(crate) fn of(path: &Path) -> Self {
        let is_c = |extension: &OsStr| {
            ["h", "hh", "hpp", "hxx", "c", "cc", "cpp", "cxx"]
                .iter()
                .any(|it| extension.eq_ignore_ascii_case(it))
        };
        if path.extension().is_some_and(is_c) { Self::C } else { Self::Rust }
    }
}
