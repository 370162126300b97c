//! The lists among packed values.
//!
//! The items of all lists of one type lie end to end, and each different list is there once. An entry has where its list
//! starts and how long it is, which are two fields of numbers like any other. An item that is a string is its number in the pool.

use super::texts::Texts;
use crate::rows::{Field, Scalar};
use recsplit_engine::store::{Column, Numbers};
use std::collections::HashMap;

pub struct ListCells {
    /// Which of the table's [`Items`].
    pub items: usize,
    pub starts: Numbers,
    pub lens: Numbers,
}

pub struct Items {
    pub scalar: Scalar,
    pub bits: Vec<u128>,
}

impl Items {
    /// If they are strings.
    pub fn text_numbers(&self) -> Column {
        let numbers: Vec<u32> = self.bits.iter().map(|&number| number as u32).collect();
        Column::up_to(&numbers, numbers.iter().copied().max().unwrap_or(0) as usize)
    }

    /// The least and the greatest, for a type that some targets cannot hold them in.
    pub fn bounds(&self) -> [i128; 2] {
        let numbers = || self.bits.iter().map(|&bits| bits as i128);
        [numbers().min().unwrap_or(0), numbers().max().unwrap_or(0)]
    }

    pub fn size(&self) -> usize {
        if self.scalar == Scalar::Text {
            self.text_numbers().size()
        } else {
            self.bits.len() * self.scalar.size()
        }
    }
}

#[derive(Default)]
pub struct Lists {
    pub items: Vec<Items>,
    /// Where each list starts, by its type's place among the items.
    starts: HashMap<(usize, Vec<u128>), u128>,
}

impl Lists {
    /// For the given rows of the field that has this `number`.
    pub fn cells(&mut self, number: usize, field: &Field, rows: &[u32], texts: &mut Texts) -> ListCells {
        let items = self.items.iter().position(|it| it.scalar == field.scalar).unwrap_or_else(|| {
            self.items.push(Items { scalar: field.scalar, bits: Vec::new() });
            self.items.len() - 1
        });
        let (all, mut starts, mut lens) = (&mut self.items[items].bits, Vec::new(), Vec::new());
        for &row in rows {
            let cells = field.cells_of(row as usize);
            let list: Vec<u128> = match field.scalar == Scalar::Text {
                true => cells.map(|cell| texts.number(number, cell).into()).collect(),
                false => field.numbers[cells].into(),
            };
            lens.push(list.len() as u128);
            starts.push(*self.starts.entry((items, list)).or_insert_with_key(|(_, list)| {
                all.extend_from_slice(list);
                (all.len() - list.len()) as u128
            }));
        }
        if rows.is_empty() {
            // Even code that never runs must not point outside the items.
            (starts, lens) = (vec![0], vec![0]);
        }
        let entries: Vec<u32> = (0..starts.len() as u32).collect();
        let [starts, lens] = [starts, lens].map(|numbers| Numbers::new(&numbers, &entries, false));
        ListCells { items, starts, lens }
    }
}
