//! What the user asked to read.

use super::cell::{Cell, CellType};
use super::text::TextOptions;
use crate::Error;
use std::{fmt, path::PathBuf};

/// The kinds of data file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// One key a line.
    Words,
    /// CSV, TSV and the like: `.csv`, `.tsv`, `.tab` and `.psv`, or any file whose columns are chosen.
    Delimited,
    /// An object, or an array of records: `.json`.
    Json,
    /// One record a line: `.jsonl` and `.ndjson`.
    JsonLines,
}

/// A column of a data file: a name, or a number from 1.
///
/// Names match without regard to case or to spaces around them.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Column(pub(super) ColumnKind);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum ColumnKind {
    Name(String),
    Number(usize),
    Line,
}

impl Column {
    /// Not a column of the file, but the number of the line on which each row starts, from 1.
    pub const LINE: Self = Self(ColumnKind::Line);

    /// The place of this column among `names`. An exact match comes before a loose one.
    #[cfg(any(feature = "csv", feature = "json"))]
    pub(super) fn find<S: AsRef<str>>(&self, names: &[S]) -> Result<Option<usize>, String> {
        let wanted = match &self.0 {
            ColumnKind::Name(name) => name,
            ColumnKind::Number(number) => return Ok(Some(number - 1).filter(|&at| at < names.len())),
            ColumnKind::Line => return Ok(None),
        };
        let loose = |name: &str| name.trim().to_lowercase();
        let tests: [&dyn Fn(&str) -> bool; 2] =
            [&|name| name == wanted, &|name| loose(name) == loose(wanted)];
        for test in tests {
            let mut matches = (0..names.len()).filter(|&at| test(names[at].as_ref()));
            match (matches.next(), matches.next()) {
                (Some(a), Some(b)) => {
                    return Err(format!("columns {} and {} are both named {self}", a + 1, b + 1));
                }
                (Some(at), None) => return Ok(Some(at)),
                _ => {}
            }
        }
        Ok(None)
    }

    /// The message for a column that is not among `names`.
    #[cfg(any(feature = "csv", feature = "json"))]
    pub(super) fn missing<S: AsRef<str>>(&self, names: &[S]) -> String {
        let names = names.iter().take(100).map(|name| recsplit_engine::quoted(name.as_ref().as_bytes()));
        format!("there is no column {self}; the columns are {}", names.collect::<Vec<String>>().join(", "))
    }
}

impl From<&str> for Column {
    fn from(name: &str) -> Self {
        name.to_owned().into()
    }
}

impl From<String> for Column {
    fn from(name: String) -> Self {
        Self(ColumnKind::Name(name))
    }
}

impl From<usize> for Column {
    fn from(number: usize) -> Self {
        Self(ColumnKind::Number(number))
    }
}

impl fmt::Display for Column {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            ColumnKind::Name(name) => write!(f, "{name:?}"),
            ColumnKind::Number(number) => write!(f, "{number}"),
            ColumnKind::Line => f.write_str("of line numbers"),
        }
    }
}

/// A column, and what to read it as.
#[derive(Clone, Debug)]
pub struct Selection {
    pub column: Column,
    pub cell_type: CellType,
    pub field: Option<String>,
}

impl Selection {
    pub fn of<T: Cell>(column: Column, field: Option<String>) -> Self {
        Self { column, cell_type: T::TYPE, field }
    }
}

#[derive(Clone, Debug)]
pub struct Request {
    pub path: PathBuf,
    pub format: Option<Format>,
    pub text: TextOptions,
    pub key: Option<Selection>,
    pub values: Vec<Selection>,
    pub struct_name: Option<String>,
    /// A column of Rust source, and its type.
    pub source: Option<(Selection, String)>,
    pub delimiter: Option<char>,
    pub header: Option<bool>,
    pub quoting: Option<bool>,
    pub decimal_separator: Option<char>,
}

impl Request {
    pub fn new(path: PathBuf) -> Self {
        Self {
            path,
            format: None,
            text: TextOptions::default(),
            key: None,
            values: Vec::new(),
            struct_name: None,
            source: None,
            delimiter: None,
            header: None,
            quoting: None,
            decimal_separator: None,
        }
    }

    /// The key's column, then the values'.
    pub(super) fn selections(&self) -> Vec<Selection> {
        let key = self.key.clone().unwrap_or(Selection::of::<&str>(1.into(), None));
        let source = self.source.iter().map(|(selection, _)| selection);
        [key].into_iter().chain(self.values.iter().chain(source).cloned()).collect()
    }

    pub(super) fn extension(&self) -> String {
        self.path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
    }

    /// Checks the options, and gives the format.
    pub(super) fn check(&self) -> Result<Format, Error> {
        let selections = self.selections();
        let only_first =
            selections.iter().all(|it| matches!(it.column.0, ColumnKind::Number(1) | ColumnKind::Line));
        let delimits = self.delimiter.is_some() || self.header.is_some() || self.quoting.is_some();
        let format = self.format.unwrap_or(match self.extension().as_str() {
            "json" => Format::Json,
            "jsonl" | "ndjson" => Format::JsonLines,
            "csv" | "tsv" | "tab" | "psv" => Format::Delimited,
            _ if only_first && !delimits => Format::Words,
            _ => Format::Delimited,
        });
        let problem = if selections.iter().any(|it| it.column.0 == ColumnKind::Number(0)) {
            "columns are numbered from 1"
        } else if self.source.is_some() && !self.values.is_empty() {
            "a column of Rust source cannot be combined with other value columns"
        } else if self.struct_name.is_some() && self.values.is_empty() {
            "a struct needs at least one value column"
        } else if delimits && format != Format::Delimited {
            "the delimiter, header and quoting options are only for delimited text"
        } else if self.delimiter.is_some_and(|it| !it.is_ascii() || "\"\r\n".contains(it)) {
            "the delimiter must be an ASCII character other than a quote or a line break"
        } else if format == Format::Json && self.text.comment.is_some() {
            "JSON has no comments"
        } else if self.decimal_separator.is_some_and(|it| it != '.' && it != ',') {
            "the decimal separator must be '.' or ','"
        } else {
            return Ok(format);
        };
        Err(Error::option(problem))
    }
}
