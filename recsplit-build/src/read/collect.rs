//! Turns the cells of any format into typed keys and values.

use super::cell::CellType;
use super::document::Document;
use super::parse;
use super::request::{Column, ColumnKind, Request, Selection};
use crate::rows::Values;
use crate::rows::{Field, Scalar};
use crate::{Error, ErrorKind};
use recsplit_engine::keys::Strings;
use recsplit_engine::keys::{KeyKind, KeyList, Literal, MAX_ROWS};
use recsplit_engine::quoted;

/// A cell as the file has it.
#[derive(Clone, Copy)]
pub struct RawCell<'a> {
    /// `None` if the row has no such cell.
    pub text: Option<&'a str>,
    pub offset: usize,
    pub kind: CellKind,
}

/// What the format says of a cell.
#[derive(Clone, Copy)]
pub enum CellKind {
    /// Nothing: it may be any type, and if it is empty there is no value.
    Plain,
    /// It is a string, even if empty.
    #[cfg(feature = "json")]
    String,
    /// It is a decimal number or a bool, in JSON's own notation.
    #[cfg(feature = "json")]
    Bare,
}

impl RawCell<'_> {
    pub fn absent(offset: usize) -> Self {
        Self { text: None, offset, kind: CellKind::Plain }
    }
}

enum Value<'a> {
    None,
    Text(&'a str),
    Bits(u128),
}

pub struct Collector<'a> {
    document: &'a Document,
    selections: Vec<Selection>,
    decimal_separator: Option<char>,
    keys: KeyList,
    values: Values,
    /// Where each row's key is.
    offsets: Vec<u32>,
}

impl<'a> Collector<'a> {
    pub fn new(request: &Request, document: &'a Document, table: &str) -> Result<Self, Error> {
        let selections = request.selections();
        let kind = match selections[0].cell_type {
            CellType { optional: true, .. } | CellType { scalar: Scalar::F32 | Scalar::F64, .. } => {
                return Err(Error::option("a key cannot be a float, or optional"));
            }
            CellType { scalar: Scalar::Int(int), .. } => KeyKind::Int(int),
            CellType { scalar: Scalar::Bool, .. } => KeyKind::Bool,
            CellType { scalar: Scalar::Char, .. } => KeyKind::Char,
            CellType { scalar: Scalar::Text, .. } => KeyKind::Text,
        };
        let is_count = |it: CellType| matches!(it.scalar, Scalar::Int(_)) && !it.hex;
        if selections.iter().any(|it| it.column == Column::LINE && !is_count(it.cell_type)) {
            return Err(Error::option("line numbers need an integer type"));
        }
        let values = match &request.source {
            Some((_, type_name)) => {
                Values::Source { type_name: type_name.clone(), sources: Strings::default() }
            }
            None if request.values.is_empty() => Values::None,
            None => Values::Packed(super::fields::empty(request, table)?),
        };
        let decimal_separator = request.decimal_separator;
        Ok(Self {
            document,
            selections,
            decimal_separator,
            keys: KeyList::of(kind),
            values,
            offsets: Vec::new(),
        })
    }

    /// The columns that [`row`](Self::row) wants a cell for.
    pub fn columns(&self) -> Vec<Column> {
        self.wanted().map(|it| it.column.clone()).collect()
    }

    /// Those columns, with their types.
    pub fn wanted(&self) -> impl Iterator<Item = &Selection> {
        self.selections.iter().filter(|it| it.column != Column::LINE)
    }

    // Indices, not iterators: this runs unoptimised for every row.
    pub fn row(&mut self, line: usize, cells: &[RawCell<'_>]) -> Result<(), Error> {
        let start = if let [first, ..] = cells { first.offset } else { 0 };
        if self.offsets.len() == MAX_ROWS {
            let message = format!("the file has more than the limit of {MAX_ROWS} rows");
            return Err(Error::new(ErrorKind::TooLarge, message).at(self.document.place(start)));
        }
        self.offsets.push(start as u32);
        let (mut number, mut next_cell) = (0, 0);
        let selections = self.selections.as_slice();
        while number < selections.len() {
            let selection = &selections[number];
            let value = if let (ColumnKind::Line, Scalar::Int(int)) =
                (&selection.column.0, selection.cell_type.scalar)
            {
                match parse::fit(int, false, line as u128) {
                    Ok(bits) => Value::Bits(bits),
                    Err(problem) => {
                        return Err(self.document.error(start, format!("the line number {problem}")));
                    }
                }
            } else {
                next_cell += 1;
                self.parse(cells[next_cell - 1], selection)?
            };
            match (number, &mut self.values, value) {
                (0, _, value) => push_key(&mut self.keys, value),
                (_, Values::Source { sources, .. }, Value::Text(text)) if !text.trim().is_empty() => {
                    sources.push(text.as_bytes())
                }
                (_, Values::Packed(packed), value) => push_value(&mut packed.fields[number - 1], value),
                _ => {
                    return Err(self
                        .document
                        .error(cells[next_cell - 1].offset, "the cell is empty, but must be Rust source"));
                }
            }
            number += 1;
        }
        Ok(())
    }

    fn parse<'c>(&self, cell: RawCell<'c>, selection: &Selection) -> Result<Value<'c>, Error> {
        let Selection { column, cell_type, .. } = selection;
        let is_text = matches!(cell_type.scalar, Scalar::Text);
        let problem = match cell.text {
            Some(text)
                if is_text
                    && !(cell_type.optional && matches!(cell.kind, CellKind::Plain) && text.is_empty()) =>
            {
                return Ok(Value::Text(text));
            }
            Some(text) if !text.is_empty() => match self.bits(text, cell.kind, *cell_type) {
                Ok(bits) => return Ok(Value::Bits(bits)),
                Err(problem) => format!("{} in column {column} {problem}", quoted(text.as_bytes())),
            },
            _ if cell_type.optional => return Ok(Value::None),
            _ if std::ptr::eq(selection, &self.selections[0]) => {
                format!("the row has no key in column {column}")
            }
            _ => format!("the row has no value in column {column}; to allow that, make its type optional"),
        };
        Err(self.document.error(cell.offset, problem))
    }

    fn bits(&self, text: &str, kind: CellKind, cell_type: CellType) -> Result<u128, String> {
        match kind {
            #[cfg(feature = "json")]
            CellKind::Bare if cell_type.hex => Err("is a JSON number, so not hex".into()),
            #[cfg(feature = "json")]
            CellKind::Bare => parse::bits(text, cell_type, Some('.')),
            _ => parse::bits(text, cell_type, self.decimal_separator),
        }
    }

    /// The keys, the values, and where each key is.
    pub fn finish(self) -> (KeyList, Values, Vec<u32>) {
        (self.keys, self.values, self.offsets)
    }
}

fn push_key(keys: &mut KeyList, value: Value<'_>) {
    let key = match (value, keys.kind()) {
        (Value::Text(text), _) => Literal::Text(text.into()),
        (Value::Bits(bits), &KeyKind::Int(int)) => Literal::Int(bits, int),
        (Value::Bits(bits), KeyKind::Char) => Literal::Char(char::from_u32(bits as u32).unwrap_or_default()),
        (value, _) => Literal::Bool(matches!(value, Value::Bits(1))),
    };
    let same_kind = keys.push(&key);
    debug_assert!(same_kind, "a column has one type");
}

fn push_value(field: &mut Field, value: Value<'_>) {
    match value {
        Value::Text(text) => field.push_text(Some(text)),
        Value::Bits(bits) => field.push_number(Some(bits)),
        Value::None if field.scalar == Scalar::Text => field.push_text(None),
        Value::None => field.push_number(None),
    }
}
