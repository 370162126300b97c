//! Tables from data files.

use super::{Table, source::File};
use crate::read::{Cell, Column, Delimiter, Filter, Format, KeyCell, Request, Selection};
use std::path::PathBuf;

impl Table<File> {
    /// Starts a table from a word list, delimited text, JSON or JSON Lines.
    ///
    /// It is a `Set` until a [`value`](Self::value) makes it a `PackedMap`. In `build.rs`, a relative
    /// path starts at the crate's root.
    ///
    /// The limits are 2 GiB a file, 100,000,000 rows, 1 MiB a line (except in JSON) and 128 levels of
    /// nesting.
    ///
    /// ```no_run
    /// # use recsplit_build::Table;
    /// Table::from_file("WORDS", "words.txt").write()?;
    /// Table::from_file("PORTS", "ports.csv").key("name").value::<u16>("port").write()?;
    /// # Ok::<(), recsplit_build::Error>(())
    /// ```
    #[must_use]
    pub fn from_file(name: impl Into<String>, path: impl Into<PathBuf>) -> Self {
        Self::new(name.into(), File(Request { path: path.into(), ..Request::default() }))
    }

    /// The column of the keys, as text. The default is the first column, or a JSON object's names.
    /// Each cell of a [span](Column), and each element of a JSON array, is a key of its row.
    pub fn key(&mut self, column: impl Into<Column>) -> &mut Self {
        self.key_as::<&str>(column)
    }

    /// The column of the keys, as integers, `char`, `bool`, IP addresses or bytes in hex.
    pub fn key_as<K: KeyCell>(&mut self, column: impl Into<Column>) -> &mut Self {
        self.source.0.key = Some(Selection::of::<K>(column.into(), None));
        self
    }

    /// Makes a [span](Column) of columns one key: the text from its first cell to its last, as the file has it.
    pub fn joined_key(&mut self, joined: bool) -> &mut Self {
        self.source.0.joined_key = joined;
        self
    }

    /// Lets a key that is an integer or a `char` be a range, such as `0041..005A` or `225-241`, which includes both ends.
    /// The rows `<name, First>` and `<name, Last>` of UnicodeData.txt are one too.
    ///
    /// The table stores every key of each range. A [`range_table`](Self::range_table) is usually much smaller.
    pub fn ranges(&mut self, ranges: bool) -> &mut Self {
        self.source.0.ranges = ranges;
        self
    }

    /// The column with the last key of each row's range, which starts at the row's key and has its type.
    pub fn range_end(&mut self, column: impl Into<Column>) -> &mut Self {
        self.source.0.range_end = Some(column.into());
        self
    }

    /// Reads the `# @missing:` lines of a Unicode data file, which give values to the code points that have no row.
    ///
    /// Later lines win, and rows win over all. The lines often have a value's long name where the rows have its short one,
    /// which [`replace`](Self::replace) mends.
    ///
    /// ```no_run
    /// # use recsplit_build::{Hex, Table};
    /// let mut widths = Table::from_file("WIDTHS", "DerivedEastAsianWidth.txt");
    /// widths.inline_comment("#").header(false).key_as::<Hex<char>>(1).value::<&str>(2).range_table(true);
    /// widths.unicode_defaults(true).replace("Wide", "W").replace("Neutral", "N").write()?;
    /// # Ok::<(), recsplit_build::Error>(())
    /// ```
    pub fn unicode_defaults(&mut self, reads_them: bool) -> &mut Self {
        self.source.0.unicode_defaults = reads_them;
        self
    }

    /// Leaves out the rows whose key is empty or missing, which are otherwise an error.
    pub fn skip_empty_keys(&mut self, skip: bool) -> &mut Self {
        self.source.0.skip_empty_keys = skip;
        self
    }

    /// Leaves out each row in which a value that is not optional is empty or missing, or all values are. An empty list counts.
    pub fn skip_empty_values(&mut self, skip: bool) -> &mut Self {
        self.source.0.skip_empty_values = skip;
        self
    }

    /// Cuts the cells of lists at `separator`, and not at spaces. Spaces around each item are dropped.
    ///
    /// ```no_run
    /// # use recsplit_build::Table;
    /// Table::from_file("TAGS", "tags.csv").key("name").value::<Vec<&str>>("tags").list_separator("|").write()?;
    /// # Ok::<(), recsplit_build::Error>(())
    /// ```
    pub fn list_separator(&mut self, separator: impl Into<String>) -> &mut Self {
        self.source.0.list_separator = Some(separator.into());
        self
    }

    /// Keeps only the rows whose cell in `column` is one of `values`. The others are not parsed. Of
    /// several such conditions, all must hold.
    pub fn keep_where(
        &mut self,
        column: impl Into<Column>,
        values: impl IntoIterator<Item = impl Into<String>>,
    ) -> &mut Self {
        let values = values.into_iter().map(Into::into).collect();
        self.source.0.filters.push(Filter { column: column.into(), values, literal_values: None });
        self
    }

    /// Reads each cell that is exactly `from` as `to`, in the columns of values and of [`keep_where`](Self::keep_where).
    /// Keys stay as they are.
    pub fn replace(&mut self, from: impl Into<String>, to: impl Into<String>) -> &mut Self {
        self.source.0.replacements.push((from.into(), to.into()));
        self
    }

    /// Takes the records of JSON from the array or object at this pointer, such as `"/data/items"`. A step
    /// of `*` is every element or member.
    pub fn records(&mut self, pointer: impl Into<String>) -> &mut Self {
        self.source.0.records = Some(pointer.into());
        self
    }

    /// Adds a column of values. Several become a struct, with fields named after the columns.
    pub fn value<V: Cell>(&mut self, column: impl Into<Column>) -> &mut Self {
        self.source.0.values.push(Selection::of::<V>(column.into(), None));
        self
    }

    /// Adds a column of values as the field `name` of a struct.
    pub fn field<V: Cell>(&mut self, name: impl Into<String>, column: impl Into<Column>) -> &mut Self {
        self.source.0.values.push(Selection::of::<V>(column.into(), Some(name.into())));
        self
    }

    /// Makes the values a struct of this name. For a table `PORTS` the default is `PortsRow`.
    pub fn struct_name(&mut self, name: impl Into<String>) -> &mut Self {
        self.source.0.struct_name = Some(name.into());
        self
    }

    /// Takes a column's cells **as source** for values of `value_type`: Rust, which makes the table a
    /// `Map`, or C in a header. The file is then code, and must be trusted as such.
    pub fn value_source(&mut self, column: impl Into<Column>, value_type: impl Into<String>) -> &mut Self {
        self.source.0.source = Some((Selection::of::<&str>(column.into(), None), value_type.into()));
        self
    }

    /// The file's format, where its extension does not tell.
    pub fn format(&mut self, format: Format) -> &mut Self {
        self.source.0.format = Some(format);
        self
    }

    /// The file's encoding, by its WHATWG label, such as `"windows-1252"`. UTF-8 and UTF-16 need none.
    pub fn encoding(&mut self, label: impl Into<String>) -> &mut Self {
        self.source.0.text.encoding = Some(label.into());
        self
    }

    /// Skips the lines that start with `prefix`. A tab or a space skips the lines that are indented so.
    /// Each call adds a prefix.
    pub fn comment(&mut self, prefix: impl Into<String>) -> &mut Self {
        self.source.0.text.comments.push(prefix.into());
        self
    }

    /// Drops each line from `marker` on, unless that is in a quoted cell. Each call adds a marker.
    pub fn inline_comment(&mut self, marker: impl Into<String>) -> &mut Self {
        self.source.0.text.inline_comments.push(marker.into());
        self
    }

    /// Skips this many lines at the start, such as a title that is not recognised as one.
    pub fn skip_lines(&mut self, lines: usize) -> &mut Self {
        self.source.0.text.skip_lines = lines;
        self
    }

    /// Whether to drop spaces and tabs around words and unquoted cells. The default is true.
    pub fn trim(&mut self, trim: bool) -> &mut Self {
        self.source.0.text.trim = trim;
        self
    }

    /// The ASCII character between cells. By default a comma, tab, semicolon or bar is detected.
    pub fn delimiter(&mut self, delimiter: char) -> &mut Self {
        self.source.0.delimiter = Some(Delimiter::Char(delimiter));
        self
    }

    /// Takes each run of spaces and tabs for one delimiter.
    pub fn delimiter_whitespace(&mut self) -> &mut Self {
        self.source.0.delimiter = Some(Delimiter::Whitespace);
        self
    }

    /// Lets rows have more cells than the first. A [span](Column) without an end does so too.
    pub fn ragged(&mut self, ragged: bool) -> &mut Self {
        self.source.0.ragged = ragged;
        self
    }

    /// Whether delimited text has a header. It has if a column is chosen by name.
    pub fn header(&mut self, has_header: bool) -> &mut Self {
        self.source.0.header = Some(has_header);
        self
    }

    /// Whether a cell that starts with `"` is quoted. By default it is, but what looks like a lone
    /// quote that runs into later rows is an error.
    pub fn quoting(&mut self, quoting: bool) -> &mut Self {
        self.source.0.quoting = Some(quoting);
        self
    }

    /// Says that numbers have `'.'` or `','` before their fraction, and may have the other, a space or
    /// an apostrophe between thousands. Without this, a comma in a number is an error.
    pub fn decimal_separator(&mut self, separator: char) -> &mut Self {
        self.source.0.decimal_separator = Some(separator);
        self
    }
}
