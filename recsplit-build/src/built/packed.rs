//! Values that are packed field by field.
//!
//! A field of numbers stores each one's excess over the least, in as many bits as the greatest needs. Floats, `bool` and
//! `char` count as the integers of their bits. An optional field has one more bit for each entry.

use super::lists::{Items, ListCells, Lists};
use super::texts::{TextCells, Texts};
use crate::Error;
use crate::rows::{Field, Packed, Scalar, Shape};
use recsplit_engine::store::{Column, Numbers, Pool};

pub struct PackedValues<'a> {
    pub shape: &'a Shape,
    pub fields: Vec<PackedField<'a>>,
    /// The strings of all fields, if any field has text.
    pub texts: Option<Pool>,
    /// Those of the lists, for each type that they have.
    pub items: Vec<Items>,
}

pub struct PackedField<'a> {
    pub name: &'a str,
    /// For a list, that of its items.
    pub scalar: Scalar,
    pub cells: Cells,
    /// Only an optional field has this.
    pub present: Option<Column>,
}

pub enum Cells {
    Numbers {
        numbers: Numbers,
        /// For a `usize` or an `isize`: the greatest, which some targets cannot hold.
        most: Option<i128>,
    },
    Texts(TextCells),
    Lists(ListCells),
}

impl PackedField<'_> {
    pub fn is_list(&self) -> bool {
        matches!(self.cells, Cells::Lists(_))
    }

    /// Its type in Rust, but for an `Option` around it. `str_list` is that of a list of strings.
    pub fn type_name(&self, str_list: &str) -> String {
        match (self.is_list(), self.scalar == Scalar::Text) {
            (false, _) => self.scalar.type_name().into(),
            (true, false) => format!("&'static [{}]", self.scalar.type_name()),
            (true, true) => str_list.into(),
        }
    }
}

impl<'a> PackedValues<'a> {
    /// Packs the given rows, in their order.
    pub fn new(packed: &'a Packed, rows: &[u32]) -> Result<Self, Error> {
        let (mut texts, mut lists) = (Texts::new(&packed.fields)?, Lists::default());
        let field = |(number, field): (usize, &'a Field)| {
            let flags = |present: &Vec<bool>| {
                rows.iter().map(|&row| present[row as usize].into()).collect::<Vec<u32>>()
            };
            let cells = match (&field.starts, field.scalar == Scalar::Text) {
                (Some(_), _) => Cells::Lists(lists.cells(number, field, rows, &mut texts)),
                (None, true) => Cells::Texts(texts.cells(number, rows)),
                (None, false) => numbers(field, rows),
            };
            PackedField {
                name: &field.name,
                scalar: field.scalar,
                cells,
                present: field.present.as_ref().map(|present| Column::new(&flags(present), 1)),
            }
        };
        let fields = packed.fields.iter().enumerate().map(field).collect();
        Ok(Self { shape: &packed.shape, fields, texts: texts.pool(), items: lists.items })
    }

    /// The bytes of its arrays.
    pub fn size(&self) -> usize {
        let field = |field: &PackedField<'_>| {
            let cells = match &field.cells {
                Cells::Numbers { numbers, .. } => numbers.size(),
                Cells::Texts(TextCells::From(_)) => 0,
                Cells::Texts(TextCells::Numbered(column)) => column.size(),
                Cells::Lists(ListCells { starts, lens, .. }) => starts.size() + lens.size(),
            };
            cells + field.present.as_ref().map_or(0, Column::size)
        };
        self.fields.iter().map(field).chain(self.items.iter().map(Items::size)).sum::<usize>()
            + self.texts.as_ref().map_or(0, Pool::size)
    }
}

fn numbers(field: &Field, rows: &[u32]) -> Cells {
    let int = if let Scalar::Int(int) = field.scalar { Some(int) } else { None };
    let most = || rows.iter().map(|&row| field.numbers[row as usize] as i128).max();
    Cells::Numbers {
        numbers: Numbers::new(&field.numbers, rows, int.is_some_and(|int| int.signed)),
        most: int.filter(|int| int.is_pointer_sized()).and_then(|_| most()),
    }
}
