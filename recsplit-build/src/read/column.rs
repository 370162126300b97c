//! Choosing a column.

#[cfg(any(feature = "csv", feature = "json"))]
use super::names::Names;
use std::fmt;
use std::ops::{RangeFrom, RangeInclusive};

/// A column of a data file: a name, a number from 1, or a span of numbers such as `2..` or `2..=4`.
///
/// Names match without regard to case or to spaces around them. In JSON, `"a.b"` and the pointer `"/a/b"`
/// also name a nested field.
///
/// As the key, each cell of a span is a key of its row, and a row with none has no entry. As a value, a
/// span is the text from its first cell to its last.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Column(pub(super) ColumnKind);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum ColumnKind {
    Name(String),
    Number(usize),
    /// The first and the last, which is `usize::MAX` if there is no end.
    Span(usize, usize),
    /// No column of the file, but a number for each row.
    Count(Count),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Count {
    Line,
    Index,
}

/// Where a row is in its file.
#[derive(Clone, Copy)]
pub struct Position {
    pub line: usize,
    pub index: usize,
}

impl Column {
    /// Not a column of the file, but the number of the line on which each row starts, from 1.
    pub const LINE: Self = Self(ColumnKind::Count(Count::Line));

    /// Not a column of the file, but the place of each row among the file's rows, from 0.
    ///
    /// A header, comments and blank lines are no rows. Rows that are left out of the table still count.
    pub const INDEX: Self = Self(ColumnKind::Count(Count::Index));

    /// Whether this is [`LINE`](Self::LINE) or [`INDEX`](Self::INDEX).
    pub(crate) fn is_count(&self) -> bool {
        matches!(self.0, ColumnKind::Count(_))
    }
}

#[cfg(any(feature = "csv", feature = "json"))]
impl Column {
    /// The place of this column among `names`. An exact match comes before a loose one.
    #[cfg(feature = "csv")]
    pub(super) fn find(&self, names: &Names<'_>) -> Result<Option<usize>, String> {
        match &self.0 {
            ColumnKind::Name(name) => {
                names.exactly(name)?.map_or_else(|| names.loosely(name), |at| Ok(Some(at)))
            }
            ColumnKind::Number(first) | ColumnKind::Span(first, _) => {
                Ok(Some(first - 1).filter(|&at| at < names.all().len()))
            }
            ColumnKind::Count(_) => Ok(None),
        }
    }

    /// The message for a column that is not among `names`.
    pub(super) fn missing(&self, names: &Names<'_>) -> String {
        let names = names.all().iter().take(100).map(|name| recsplit_engine::quoted(name.as_bytes()));
        format!("there is no column {self}; the columns are {}", names.collect::<Vec<String>>().join(", "))
    }

    /// If this is a number that is also one of `names`: where, and how to choose that column.
    pub(super) fn as_name(&self, names: &Names<'_>, is_command: bool) -> Option<(usize, String)> {
        let ColumnKind::Number(number) = self.0 else { return None };
        let at = names.each_alike(&number.to_string()).next()?;
        let quote = if is_command { "'" } else { "" };
        Some((at, format!("to choose the column named {number}, quote the name: {quote}\"{number}\"{quote}")))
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

impl From<RangeFrom<usize>> for Column {
    fn from(span: RangeFrom<usize>) -> Self {
        (span.start..=usize::MAX).into()
    }
}

impl From<RangeInclusive<usize>> for Column {
    fn from(span: RangeInclusive<usize>) -> Self {
        Self(ColumnKind::Span(*span.start(), *span.end()))
    }
}

impl fmt::Display for Column {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            ColumnKind::Name(name) => write!(f, "{name:?}"),
            ColumnKind::Number(number) => write!(f, "{number}"),
            ColumnKind::Span(first, usize::MAX) => write!(f, "{first}.."),
            ColumnKind::Span(first, last) => write!(f, "{first}..={last}"),
            ColumnKind::Count(Count::Line) => f.write_str("of line numbers"),
            ColumnKind::Count(Count::Index) => f.write_str("of indices"),
        }
    }
}
