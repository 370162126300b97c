//! What the user asked to read.

use super::cell::{Cell, CellType};
use super::column::{Column, ColumnKind};
use super::text::TextOptions;
use crate::Error;
use crate::audience::{self, Audience, Named, RANGE_END, RANGE_TABLE, RANGES};
use std::collections::HashSet;
use std::path::PathBuf;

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
    /// Delimited text, read as if it were a `.csv` file.
    Csv,
    /// Delimited text, read as if it were a `.tsv` file.
    Tsv,
}

/// A column, and what to read it as.
#[derive(Clone, Debug)]
pub struct Selection {
    pub column: Column,
    pub cell_type: CellType,
    pub field: Option<String>,
    /// If the command spells the column `@index`: its type, should the file have a column of that name.
    pub literal_type: Option<CellType>,
}

impl Selection {
    pub fn of<T: Cell>(column: Column, field: Option<String>) -> Self {
        Self { column, cell_type: T::TYPE, field, literal_type: None }
    }

    /// Whether each cell of a span is an item of a list.
    pub(super) fn is_span_of_items(&self) -> bool {
        self.cell_type.has_items() && matches!(self.column.0, ColumnKind::Span(..))
    }
}

/// Keeps the rows whose cell in `column` is one of `values`.
#[derive(Clone, Debug)]
pub struct Filter {
    pub column: Column,
    pub values: Vec<String>,
    /// If the command has dropped quotes from the values: what they are with them.
    pub literal_values: Option<Vec<String>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Delimiter {
    Char(char),
    /// A run of spaces and tabs.
    Whitespace,
}

#[derive(Clone, Debug, Default)]
pub struct Request {
    pub path: PathBuf,
    /// Then `path` only names it in messages.
    pub from_stdin: bool,
    pub format: Option<Format>,
    pub text: TextOptions,
    pub key: Option<Selection>,
    /// Whether a span of columns is one key.
    pub joined_key: bool,
    /// Whether a key may be a range, in a table that stores each key.
    pub ranges: bool,
    pub range_table: bool,
    /// The column of each range's last key.
    pub range_end: Option<Column>,
    /// Whether the `@missing` lines of a Unicode data file count.
    pub unicode_defaults: bool,
    pub skip_empty_keys: bool,
    pub skip_empty_values: bool,
    /// What cells are cut at for a list, in place of spaces.
    pub list_separator: Option<String>,
    pub filters: Vec<Filter>,
    /// A cell of a value or of a filter, and the text that it is read as.
    pub replacements: Vec<(String, String)>,
    pub values: Vec<Selection>,
    pub struct_name: Option<String>,
    /// A column of source, and its type.
    pub source: Option<(Selection, String)>,
    pub delimiter: Option<Delimiter>,
    pub header: Option<bool>,
    pub quoting: Option<bool>,
    pub ragged: bool,
    pub decimal_separator: Option<char>,
    /// A JSON pointer.
    pub records: Option<String>,
}

impl Request {
    /// The key's column, then that of the range's end if there is one, then the values'.
    pub(super) fn selections(&self) -> Vec<Selection> {
        let key = self.key.clone().unwrap_or(Selection::of::<&str>(1.into(), None));
        let source = self.source.iter().map(|(selection, _)| selection);
        let end =
            self.range_end.clone().map(|column| Selection { column, literal_type: None, ..key.clone() });
        [key].into_iter().chain(end).chain(self.values.iter().chain(source).cloned()).collect()
    }

    /// Those columns, then the filters'.
    pub(super) fn columns(&self) -> Vec<Column> {
        let selected = self.selections().into_iter().map(|it| it.column);
        selected.chain(self.filters.iter().map(|it| it.column.clone())).collect()
    }

    /// Whether a row may stand for a range of keys.
    pub(super) fn reads_ranges(&self) -> bool {
        self.ranges || self.range_table || self.range_end.is_some()
    }

    /// Whether the key is one cell's integer or `char`, so that a range could lie between two rows.
    pub(super) fn has_countable_key(&self) -> bool {
        let is_countable = |key: &Selection| key.cell_type.is_countable() && !key.column.is_count();
        self.key.as_ref().is_some_and(is_countable) && self.range_end.is_none() && !self.has_span_of_keys()
    }

    /// As in Unicode's data files.
    pub(super) fn has_code_points_first(&self) -> bool {
        self.has_countable_key()
            && self.key.as_ref().is_some_and(|key| key.cell_type.is_hex() && key.column == 1.into())
    }

    pub(super) fn has_span_of_keys(&self) -> bool {
        self.key.as_ref().is_some_and(|key| matches!(key.column.0, ColumnKind::Span(..)))
    }

    /// In lower case. A format that stands for one takes its place.
    pub(super) fn extension(&self) -> String {
        match self.format {
            Some(Format::Csv) => "csv".into(),
            Some(Format::Tsv) => "tsv".into(),
            _ => self.path.extension().unwrap_or_default().to_string_lossy().to_lowercase(),
        }
    }

    fn delimits(&self) -> bool {
        self.delimiter.is_some()
            || self.header.is_some()
            || self.quoting.is_some()
            || self.ragged
            || self.joined_key
            || self.unicode_defaults
    }

    /// The format, if the options or the extension tell it. It is not `Csv` or `Tsv`.
    pub(super) fn known_format(&self) -> Option<Format> {
        Some(match (self.format, self.extension().as_str()) {
            (Some(Format::Csv | Format::Tsv), _) | (None, "csv" | "tsv" | "tab" | "psv") => Format::Delimited,
            (Some(format), _) => format,
            (_, "json") => Format::Json,
            (_, "jsonl" | "ndjson") => Format::JsonLines,
            _ if self.records.is_some() => Format::Json,
            _ if self.delimits() => Format::Delimited,
            _ => return None,
        })
    }

    /// Checks that the options go with each other.
    pub(super) fn check(&self, audience: &Audience) -> Result<(), Error> {
        let (columns, format) = (self.columns(), self.known_format());
        let key_type = self.selections()[0].cell_type;
        let is_json = matches!(format, Some(Format::Json | Format::JsonLines));
        let only_for =
            |option: Named, what: &str| format!("{} is only for {what}", audience.option(option.alone()));
        let mut replaced = HashSet::new();
        let problem = if columns
            .iter()
            .any(|it| matches!(it.0, ColumnKind::Number(0) | ColumnKind::Span(0, _)))
        {
            "columns are numbered from 1".into()
        } else if let Some(span) = columns.iter().find(|it| matches!(it.0, ColumnKind::Span(a, b) if a > b)) {
            format!("the span {span} has no columns")
        } else if self
            .filters
            .iter()
            .any(|it| matches!(it.column.0, ColumnKind::Span(..) | ColumnKind::Count(_)))
        {
            only_for(audience::WHERE, "one column of the file")
        } else if self.reads_ranges() && !key_type.is_countable() {
            let option = if self.range_table {
                RANGE_TABLE
            } else if self.ranges {
                RANGES
            } else {
                RANGE_END
            };
            only_for(option, "keys that are read as integers or as char, or as addresses")
        } else if self.range_end.is_some()
            && columns[..2].iter().any(|it| matches!(it.0, ColumnKind::Span(..)))
        {
            only_for(RANGE_END, "a start and an end that are one column each")
        } else if self.joined_key && !self.has_span_of_keys() {
            only_for(audience::JOINED_KEY, "a key that is a span of columns, such as 2..")
        } else if self.unicode_defaults && !(self.reads_ranges() && self.has_code_points_first()) {
            let option = audience.option(RANGE_TABLE);
            only_for(
                audience::UNICODE_DEFAULTS,
                &format!("keys in hex in column 1, with {option} or {}", audience.option(RANGES)),
            )
        } else if self.source.is_some() && !self.values.is_empty() {
            "a column of source cannot be combined with other value columns".into()
        } else if self.list_separator.is_some() && !self.values.iter().any(|it| it.cell_type.has_items()) {
            format!(
                "the list separator is only for a column that is read with {}",
                audience.spell(audience::LIST)
            )
        } else if self.decimal_separator.is_some_and(|it| self.list_separator == Some(it.into())) {
            "the list separator must differ from the decimal separator".into()
        } else if self.list_separator.as_deref() == Some("") {
            "the list separator is empty".into()
        } else if self.skip_empty_values && self.values.is_empty() && self.source.is_none() {
            only_for(audience::SKIP_EMPTY_VALUES, "a table with values")
        } else if self.unicode_defaults && self.values.iter().any(Selection::is_span_of_items) {
            only_for(audience::UNICODE_DEFAULTS, "lists that are in one column")
        } else if self.struct_name.is_some() && self.values.is_empty() {
            "a struct needs at least one value column".into()
        } else if self.delimits() && format != Some(Format::Delimited) {
            "the delimiter, header, quoting, ragged, joined key and Unicode defaults options are only for delimited text".into()
        } else if matches!(self.delimiter, Some(Delimiter::Char(it)) if !it.is_ascii() || "\"\r\n".contains(it))
        {
            "the delimiter must be an ASCII character other than a quote or a line break".into()
        } else if format == Some(Format::Json) && !self.text.comments.is_empty()
            || is_json && !self.text.inline_comments.is_empty()
        {
            "JSON has no comments".into()
        } else if let Some(pointer) =
            self.records.as_deref().filter(|it| !is_json || !it.is_empty() && !it.starts_with('/'))
        {
            format!(
                "{} takes JSON, and a pointer that starts with /",
                audience.option_with(audience::RECORDS.alone(), pointer)
            )
        } else if let Some((from, _)) = self.replacements.iter().find(|(from, _)| !replaced.insert(from)) {
            format!("{} is given {from:?} twice", audience.option(audience::REPLACE))
        } else if self.decimal_separator.is_some_and(|it| it != '.' && it != ',') {
            "the decimal separator must be '.' or ','".into()
        } else {
            return Ok(());
        };
        Err(Error::option(problem))
    }
}
