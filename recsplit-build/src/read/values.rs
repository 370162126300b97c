//! A cell as a value of its column's type.

use super::cell::{CellType, Spelling};
use super::document::Document;
use super::lists::{self, Cutter};
use super::parse::{self, NOT_HEX, Notation};
use super::raw_cell::{CellKind, RawCell};
use super::replacing::Replacing;
use super::request::{Request, Selection};
use crate::rows::{Field, Scalar};
use recsplit_engine::quoted;
use std::borrow::Cow;

pub enum Value<'a> {
    None,
    Text(Cow<'a, str>),
    Bits(u128),
    Bytes(Vec<u8>),
    List(Vec<Value<'a>>),
}

impl Value<'_> {
    pub fn push_to(self, field: &mut Field) {
        match self {
            Self::Text(text) => field.push_text(Some(&text)),
            Self::Bits(bits) => field.push_number(Some(bits)),
            Self::Bytes(bytes) => {
                bytes.into_iter().for_each(|byte| field.push_number(Some(byte.into())));
                field.end_list(true);
            }
            Self::List(items) => {
                items.into_iter().for_each(|item| item.push_to(field));
                field.end_list(true);
            }
            Self::None if field.starts.is_some() => field.end_list(false),
            Self::None if field.scalar == Scalar::Text => field.push_text(None),
            Self::None => field.push_number(None),
        }
    }
}

pub struct Reader<'a> {
    decimal: Option<char>,
    document: &'a Document,
    replacing: &'a Replacing<'a>,
    pub cutter: Cutter<'a>,
}

impl<'a> Reader<'a> {
    pub fn new(request: &'a Request, replacing: &'a Replacing<'a>, document: &'a Document) -> Self {
        Self {
            decimal: request.decimal_separator,
            document,
            replacing,
            cutter: Cutter::new(request, document),
        }
    }

    pub fn notation(&self, kind: CellKind<'_>) -> Notation<'a> {
        let is_json = matches!(kind, CellKind::Bare);
        Notation {
            decimal: if is_json { Some('.') } else { self.decimal },
            is_json,
            audience: &self.document.audience,
        }
    }

    /// `Value::None` if the cell has no value, whether or not it may.
    pub fn read<'c>(
        &mut self,
        cell: RawCell<'c>,
        Selection { column, cell_type, .. }: &Selection,
    ) -> Result<Value<'c>, String>
    where
        'a: 'c,
    {
        let problem =
            |text: &str, problem: String| format!("{} in column {column} {problem}", quoted(text.as_bytes()));
        // An empty text or list is a value, unless the cell could as well mean none.
        let may_be_empty = (cell_type.list || matches!(cell_type.scalar, Scalar::Text))
            && !(cell_type.optional && matches!(cell.kind, CellKind::Plain));
        let items = match (cell.kind, cell.text) {
            (CellKind::Items(cells), _) => {
                let replaced = |&cell: &RawCell<'c>| RawCell {
                    text: cell.text.map(|text| self.replacing.apply(text)),
                    ..cell
                };
                cells.iter().map(replaced).flat_map(|cell| self.cutter.within_span(cell)).collect()
            }
            (_, None) => return Ok(Value::None),
            (_, Some("")) if !may_be_empty => return Ok(Value::None),
            (_, Some(text)) if !cell_type.has_items() => {
                return self.one(text, cell.kind, *cell_type).map_err(|it| problem(text, it));
            }
            (_, Some(text)) => self.cutter.items(text, cell, *cell_type).map_err(|it| problem(text, it))?,
        };
        let item = |item: &RawCell<'c>| match (item.text, item.kind) {
            (None, _) | (Some(""), CellKind::Plain) => {
                Err(format!("the list in column {column} has an empty item"))
            }
            (Some(text), kind) => {
                self.one(text, kind, *cell_type).map_err(|it| format!("the item {}", problem(text, it)))
            }
        };
        items.iter().map(item).collect::<Result<Vec<Value<'c>>, String>>().map(Value::List)
    }

    /// A whole cell, or an item.
    fn one<'c>(&self, text: &'c str, kind: CellKind<'_>, cell_type: CellType) -> Result<Value<'c>, String> {
        match (cell_type.scalar, cell_type.spelling, kind) {
            (Scalar::Text, Spelling::Plain, _) => Ok(Value::Text(Cow::Borrowed(text))),
            (Scalar::Text, ..) => parse::hex_text(text, self.notation(kind)).map(|it| Value::Text(it.into())),
            (_, Spelling::HexBytes, CellKind::Bare) => Err(NOT_HEX.into()),
            (_, Spelling::HexBytes, _) => lists::hex_bytes(text).map(Value::Bytes),
            _ => parse::bits(text, cell_type, self.notation(kind)).map(Value::Bits),
        }
    }
}
