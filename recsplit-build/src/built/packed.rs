//! Values that are packed field by field.
//!
//! A field of numbers stores each one's excess over the least, in as many bits as the greatest needs. Floats, `bool` and
//! `char` count as the integers of their bits. An optional field has one more bit for each entry.

use super::texts::{self, TextCells};
use crate::Error;
use crate::rows::{Field, Packed, Scalar, Shape};
use recsplit_engine::store::{Column, Numbers, Pool};

pub struct PackedValues<'a> {
    pub shape: &'a Shape,
    pub fields: Vec<PackedField<'a>>,
    /// The strings of all fields, if any field has text.
    pub texts: Option<Pool>,
}

pub struct PackedField<'a> {
    pub name: &'a str,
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
}

impl<'a> PackedValues<'a> {
    /// Packs the given rows, in their order.
    pub fn new(packed: &'a Packed, rows: &[u32]) -> Result<Self, Error> {
        let (texts, text_cells) = texts::pack(&packed.fields, rows)?;
        let mut text_cells = text_cells.into_iter();
        let field = |field: &'a Field| {
            let own_texts = (field.scalar == Scalar::Text).then(|| text_cells.next()).flatten();
            let flags = |present: &Vec<bool>| {
                rows.iter().map(|&row| present[row as usize].into()).collect::<Vec<u32>>()
            };
            PackedField {
                name: &field.name,
                scalar: field.scalar,
                cells: own_texts.map_or_else(|| numbers(field, rows), Cells::Texts),
                present: field.present.as_ref().map(|present| Column::new(&flags(present), 1)),
            }
        };
        Ok(Self { shape: &packed.shape, fields: packed.fields.iter().map(field).collect(), texts })
    }

    /// The bytes of its arrays.
    pub fn size(&self) -> usize {
        let field = |field: &PackedField<'_>| {
            let cells = match &field.cells {
                Cells::Numbers { numbers, .. } => numbers.size(),
                Cells::Texts(TextCells::From(_)) => 0,
                Cells::Texts(TextCells::Numbered(column)) => column.size(),
            };
            cells + field.present.as_ref().map_or(0, Column::size)
        };
        self.fields.iter().map(field).sum::<usize>() + self.texts.as_ref().map_or(0, Pool::size)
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
