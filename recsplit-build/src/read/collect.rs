//! Turns the cells of any format into typed keys and values.

use super::cell::{CellType, Spelling};
use super::column::{ColumnKind, Count, Position};
use super::comments::Trailing;
use super::document::Document;
use super::ends::Ends;
use super::filtering::Filtering;
use super::keys::{Keys, RangeUse};
use super::parse::{self, Notation};
use super::ranges;
use super::raw_cell::{CellKind, RawCell};
use super::replacing::Replacing;
use super::request::{Request, Selection};
use super::values::{Reader, Value};
use crate::audience::{OPTIONAL, RANGE_TABLE, SKIP_EMPTY_KEYS, SKIP_EMPTY_VALUES, WHERE};
use crate::rows::{Scalar, Values};
use crate::{Error, ErrorKind};
use recsplit_engine::keys::{KeyKind, MAX_ROWS, Strings};

pub struct Collector<'a> {
    request: &'a Request,
    document: &'a Document,
    selections: &'a [Selection],
    /// `None` if nothing is replaced, which spares each cell the look.
    replacing: Option<&'a Replacing<'a>>,
    pub reader: Reader<'a>,
    pub keys: Keys,
    /// The number of the key's column, if rows vary in width and one has a cell after it that nothing reads.
    pub cut_key: Option<usize>,
    values: Values,
    rows: usize,
    pub filtering: Filtering<'a>,
    comments: Option<Trailing<'a>>,
    /// Whether two keys in an array may be meant as a range, until that has been reported.
    doubts_pairs: bool,
    /// `None` unless ranges are read, and their ends are in no column of their own.
    pub ends: Option<Ends>,
}

impl<'a> Collector<'a> {
    pub fn new(
        request: &'a Request,
        selections: &'a [Selection],
        replacing: &'a Replacing<'a>,
        document: &'a Document,
        table: &str,
    ) -> Result<Self, Error> {
        let kind = match selections[0].cell_type {
            CellType { optional: true, .. } | CellType { scalar: Scalar::F32 | Scalar::F64, .. } => {
                return Err(Error::option("a key cannot be a float, or optional"));
            }
            CellType { spelling: Spelling::HexBytes, .. } => KeyKind::Bytes,
            CellType { list: true, .. } => {
                return Err(Error::option(
                    "a key cannot be a list; but each cell of a span is a key, and so is each element of an array",
                ));
            }
            CellType { scalar: Scalar::Int(int), .. } => KeyKind::Int(int),
            CellType { scalar: Scalar::Bool, .. } => KeyKind::Bool,
            CellType { scalar: Scalar::Char, .. } => KeyKind::Char,
            CellType { scalar: Scalar::Text, .. } => KeyKind::Text,
        };
        let is_decimal =
            |it: CellType| matches!(it.scalar, Scalar::Int(_)) && it.spelling == Spelling::Plain && !it.list;
        if selections.iter().any(|it| it.column.is_count() && !is_decimal(it.cell_type)) {
            return Err(Error::option("line numbers and indices need an integer type"));
        }
        let values = match &request.source {
            Some((_, type_name)) => {
                Values::Source { type_name: type_name.clone(), sources: Strings::default() }
            }
            None if request.values.is_empty() => Values::None,
            None => Values::Packed(super::fields::empty(request, table, &document.audience)?),
        };
        let range_use = match () {
            () if request.range_table => RangeUse::Kept,
            () if request.reads_ranges() => RangeUse::Expanded,
            () => RangeUse::None,
        };
        let keys = Keys::new(kind, range_use);
        Ok(Self {
            request,
            document,
            selections,
            replacing: (!request.replacements.is_empty()).then_some(replacing),
            reader: Reader::new(request, replacing, document),
            keys,
            cut_key: None,
            values,
            rows: 0,
            filtering: Filtering::new(&request.filters, replacing),
            comments: Trailing::new(request, document),
            doubts_pairs: request.reads_ranges() && request.has_countable_key(),
            ends: (request.reads_ranges() && request.has_countable_key()).then(Ends::default),
        })
    }

    pub fn too_many_rows(&self, offset: usize) -> Error {
        let message = if self.request.reads_ranges() && !self.request.range_table {
            let option = self.document.audience.option(RANGE_TABLE);
            format!(
                "its ranges make more than the limit of {MAX_ROWS} rows; to store the ranges and not each key, set {option}"
            )
        } else {
            format!("the file has more than the limit of {MAX_ROWS} rows")
        };
        Error::new(ErrorKind::TooLarge, message).at(self.document.place(offset))
    }

    /// Takes that many `keys`, and then a cell for each other selection. That of a line number or an index is not looked at.
    // Indices, not iterators: this runs unoptimised for every row.
    pub fn row(&mut self, position: Position, cells: &[RawCell<'_>], keys: usize) -> Result<(), Error> {
        let (before, mut at) = (self.keys.count, 0);
        let first_value = if self.request.range_end.is_some() { keys + 1 } else { keys };
        if self.request.skip_empty_values && self.lacks_values(&cells[first_value..]) {
            return Ok(());
        }
        if self.doubts_pairs && keys == 2 {
            self.doubts_pairs = false;
            ranges::warn_of_two_numbers(self.document, cells[0].offset);
        }
        while at < keys {
            self.key(position, cells[at], if first_value > keys { Some(cells[keys]) } else { None })?;
            at += 1;
        }
        if self.keys.count == before {
            return Ok(());
        }
        self.values(position, &cells[first_value..])?;
        if self.rows % (1 << 14) == 0 {
            self.document.audience.advance("parsing", cells[0].offset, self.document.text.len());
        }
        Ok(())
    }

    /// Takes the unread cells of the last row. The table had that many keys `before` it.
    #[cfg(any(feature = "csv", feature = "json"))]
    pub fn may_end<'c>(&mut self, before: usize, others: impl Iterator<Item = super::ends::Other<'c>>) {
        let Some([start, _]) = self.keys.last_range().filter(|_| self.keys.count > before) else { return };
        let (cell_type, mut ends) = (self.selections[0].cell_type, self.ends.take());
        let number = |cell: RawCell<'_>| {
            Some(ranges::rank(
                cell_type,
                parse::range_end(cell.text?, cell_type, self.notation(cell.kind)).ok()?,
            ))
        };
        if let Some(ends) = &mut ends {
            ends.note(ranges::rank(cell_type, start), others, number);
        }
        self.ends = ends;
    }

    /// The first and the last code point of a cell, which need not be a key of the table.
    #[cfg(feature = "csv")]
    pub fn code_points(&self, cell: RawCell<'_>) -> Result<[u128; 2], Error> {
        let (text, cell_type, notation) =
            (cell.text.unwrap_or(""), self.selections[0].cell_type, self.notation(cell.kind));
        let one = parse::range_end(text, cell_type, notation).ok().map(|point| [point; 2]);
        match one.or_else(|| parse::range(text, cell_type, notation)) {
            Some([first, last]) if first <= last && last <= char::MAX as u128 => Ok([first, last]),
            _ => {
                let (text, name) = (recsplit_engine::quoted(text.as_bytes()), cell_type.scalar.type_name());
                Err(self
                    .document
                    .error(cell.offset, format!("{text} is not a range of code points that fit {name}")))
            }
        }
    }

    /// Takes a row whose keys are known, and a cell for each value.
    #[cfg(feature = "csv")]
    pub fn row_of_ranges(
        &mut self,
        position: Position,
        ranges: &[[u128; 2]],
        offset: usize,
        cells: &[RawCell<'_>],
    ) -> Result<(), Error> {
        if self.request.skip_empty_values && self.lacks_values(cells) {
            return Ok(());
        }
        ranges.iter().for_each(|&range| self.keys.push_bits(range, offset, 0, self.rows));
        self.check_count(offset)?;
        self.values(position, cells)
    }

    /// Ends a row, whose keys have been taken.
    fn values(&mut self, position: Position, cells: &[RawCell<'_>]) -> Result<(), Error> {
        let (first, mut at) = (self.selections.len() - cells.len(), 0);
        while at < cells.len() {
            let mut cell = cells[at];
            if let (Some(_), Some(text)) = (self.replacing, cell.text) {
                if let Some(text) = self.replacement(text) {
                    cell = RawCell { text: Some(text), kind: CellKind::Plain, ..cell };
                }
            }
            let value = match self.parse(position, cell, &self.selections[first + at]) {
                Ok(value) => value,
                Err(problem) => return Err(self.document.error(cell.offset, problem)),
            };
            match (&mut self.values, value) {
                (Values::Source { sources, .. }, Value::Text(text)) if !text.trim().is_empty() => {
                    sources.push(text.as_bytes())
                }
                (Values::Packed(packed), value) => value.push_to(&mut packed.fields[at]),
                (Values::None, _) => unreachable!("a set selects no values"),
                (Values::Source { .. }, _) => {
                    return Err(self.document.error(cell.offset, "the cell is empty, but must be source"));
                }
            }
            at += 1;
        }
        self.rows += 1;
        Ok(())
    }

    /// What a value is read as, if the user has replaced it.
    pub fn replacement(&self, text: &str) -> Option<&'a str> {
        self.replacing?.get(text)
    }

    fn key(&mut self, position: Position, cell: RawCell<'_>, end: Option<RawCell<'_>>) -> Result<(), Error> {
        let selection = &self.selections[0];
        let is_count = selection.column.is_count();
        if self.request.skip_empty_keys && !is_count && cell.text.is_none_or(str::is_empty) {
            return Ok(());
        }
        // Most keys are text, in a file with nothing like a comment.
        if let (
            Some(text),
            CellType { scalar: Scalar::Text, spelling: Spelling::Plain, .. },
            None,
            ..MAX_ROWS,
        ) = (cell.text, selection.cell_type, &self.comments, self.keys.count)
        {
            self.keys.push_string(text.as_bytes(), cell.offset, self.rows);
            return Ok(());
        }
        let range = match end {
            Some(end) => self.start_and_end(position, cell, end)?,
            None => match self.parse(position, cell, selection) {
                Ok(Value::Text(text)) if self.keys.count < MAX_ROWS => {
                    self.keys.push_string(text.as_bytes(), cell.offset, self.rows);
                    return Ok(());
                }
                Ok(Value::Bytes(bytes)) if self.keys.count < MAX_ROWS => {
                    self.keys.push_spelled(&bytes, cell, self.rows);
                    return Ok(());
                }
                Ok(Value::Bits(bits)) => [bits; 2],
                Ok(_) => return Err(self.too_many_rows(cell.offset)),
                Err(problem) => {
                    let (text, notation) = (cell.text.filter(|_| !is_count), self.notation(cell.kind));
                    let range =
                        text.and_then(|it| ranges::in_cell(it, self.request, selection.cell_type, notation));
                    range
                        .unwrap_or(Err(problem))
                        .map_err(|problem| self.document.error(cell.offset, problem))?
                }
            },
        };
        let len = if is_count { 0 } else { cell.text.map_or(0, str::len) };
        self.keys.push_bits(range, cell.offset, len, self.rows);
        self.check_count(cell.offset)
    }

    fn check_count(&self, offset: usize) -> Result<(), Error> {
        if self.keys.count > MAX_ROWS { Err(self.too_many_rows(offset)) } else { Ok(()) }
    }

    fn start_and_end(
        &mut self,
        position: Position,
        start: RawCell<'_>,
        end: RawCell<'_>,
    ) -> Result<[u128; 2], Error> {
        let range = [self.range_end(position, start, 0)?, self.range_end(position, end, 1)?];
        ranges::check(range, self.request, self.selections[0].cell_type, self.notation(start.kind))
            .map_err(|problem| self.document.error(start.offset, format!("the range of this row {problem}")))
    }

    /// A cell of that selection as one end of a range, which may be a surrogate.
    fn range_end(&mut self, position: Position, cell: RawCell<'_>, selection: usize) -> Result<u128, Error> {
        let selection = &self.selections[selection];
        match self.parse(position, cell, selection) {
            Ok(Value::Bits(bits)) => Ok(bits),
            Ok(_) => Err(self.document.error(cell.offset, "the cell is not the end of a range")),
            Err(problem) => {
                parse::range_end(cell.text.unwrap_or(""), selection.cell_type, self.notation(cell.kind))
                    .map_err(|_| self.document.error(cell.offset, problem))
            }
        }
    }

    /// Makes the last range reach up to the key in `cell`, which then gets a row of its own.
    #[cfg(feature = "csv")]
    pub fn reach(&mut self, position: Position, cell: RawCell<'_>) -> Result<(), Error> {
        let (key, cell_type) = (self.range_end(position, cell, 0)?, self.selections[0].cell_type);
        match self.keys.last_range() {
            Some([first, last]) if ranges::is_less(cell_type, last, key) => {
                self.keys.replace_last([first, key.wrapping_sub(1)])
            }
            Some([_, last]) if last != key => {
                return Err(self.document.error(cell.offset, "the range that ends here runs backward"));
            }
            _ => {}
        }
        self.check_count(cell.offset)
    }

    /// Its problem has no place yet: finding one counts the file's lines, and the cell may still be a range.
    fn parse<'c>(
        &mut self,
        position: Position,
        cell: RawCell<'c>,
        selection: &Selection,
    ) -> Result<Value<'c>, String>
    where
        'a: 'c,
    {
        let Selection { column, cell_type, .. } = selection;
        if let (ColumnKind::Count(count), Scalar::Int(int)) = (&column.0, cell_type.scalar) {
            let (number, what) = match count {
                Count::Line => (position.line, "the line number"),
                Count::Index => (position.index, "the row's index"),
            };
            return match parse::fit(int, false, number as u128) {
                Ok(bits) => Ok(Value::Bits(bits)),
                Err(problem) => Err(format!("{what} {problem}")),
            };
        }
        if let (Some(_), Some(text), CellKind::Plain) = (&self.comments, cell.text, cell.kind) {
            self.comments.take_if(|comments| comments.warns(text, cell.offset));
        }
        let value = self.reader.read(cell, selection)?;
        if !matches!(value, Value::None) || cell_type.optional {
            return Ok(value);
        }
        let (is_key, audience) = (std::ptr::eq(selection, &self.selections[0]), &self.document.audience);
        let problem = match () {
            () if is_key && !self.request.skip_empty_keys => {
                format!(
                    "the row has no key in column {column}; if that is intended, set {}",
                    audience.option(SKIP_EMPTY_KEYS)
                )
            }
            () if is_key
                || self.request.range_end.is_some() && std::ptr::eq(selection, &self.selections[1]) =>
            {
                format!("the row has no end of its range in column {column}")
            }
            () => format!(
                "the row has no value in column {column}; to allow that, make it optional, with {}; or set {}",
                audience.spell(OPTIONAL),
                audience.option(SKIP_EMPTY_VALUES)
            ),
        };
        Err(problem)
    }

    fn notation(&self, kind: CellKind<'_>) -> Notation<'a> {
        self.reader.notation(kind)
    }

    /// Whether a row with these values is to be left out.
    fn lacks_values(&self, cells: &[RawCell<'_>]) -> bool {
        let selections = &self.selections[self.selections.len() - cells.len()..];
        let is_empty = |cell: &RawCell<'_>, selection: &Selection| match (cell.kind, cell.text) {
            (CellKind::Items(items), _) => items.is_empty(),
            (_, text) => {
                let text = text.map_or("", |text| self.replacement(text).unwrap_or(text));
                text.is_empty() || selection.cell_type.list && text.trim_ascii().is_empty()
            }
        };
        let values = || cells.iter().zip(selections).filter(|it| !it.1.column.is_count());
        let empty: Vec<&Selection> =
            values().filter(|(cell, it)| is_empty(cell, it)).map(|it| it.1).collect();
        !empty.is_empty()
            && (empty.len() == values().count() || empty.iter().any(|it| !it.cell_type.optional))
    }

    pub fn finish(self) -> (Keys, Values) {
        self.filtering.warn_of_unseen(self.document);
        self.reader.cutter.finish();
        self.ends.into_iter().for_each(|ends| ends.warn(&self.keys, self.document));
        if self.keys.count == 0 {
            let why = match self.filtering.has_left_out {
                true => format!("{} keeps no row", self.document.audience.option(WHERE)),
                false if self.document.text.trim().is_empty() => "the file is empty".into(),
                false => "the file has no rows with keys".into(),
            };
            self.document.warn(0, &format!("{why}, so the table is empty"));
        }
        (self.keys, self.values)
    }
}
