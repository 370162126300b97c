//! The strings among packed values. Each is stored once, in whichever rows, fields and lists it stands.

use crate::rows::{Field, Scalar};
use crate::{Error, ErrorKind};
use recsplit_engine::Buffer;
use recsplit_engine::keys::{Strings, gather};
use recsplit_engine::signatures::first_equal_strings;
use recsplit_engine::store::{Column, Pool};

const UNSEEN: u32 = u32::MAX;

/// Which string of the pool each entry has.
pub enum TextCells {
    /// Every entry has a new one, so they follow each other from this one on.
    From(usize),
    Numbered(Column),
}

/// Numbers the strings as they are asked for. Many rows may share one, so none is copied until it is known which are needed.
pub struct Texts {
    /// One field after another, and where each starts.
    all: Strings,
    starts: Vec<usize>,
    firsts: Buffer<u32>,
    number_of_first: Vec<u32>,
    stored: Vec<u32>,
    has_any: bool,
}

impl Texts {
    pub fn new(fields: &[Field]) -> Result<Self, Error> {
        let sum = |size: fn(&Strings) -> usize| fields.iter().map(|it| size(&it.texts) as u64).sum::<u64>();
        if sum(|it| it.bytes.len()) > u32::MAX.into() || sum(Strings::len) > u64::from(u32::MAX / 2) {
            return Err(Error::new(
                ErrorKind::TooLarge,
                "the strings of a table's values can take at most 4 GiB",
            ));
        }
        let (mut all, mut starts) = (Strings::default(), Vec::new());
        for Field { texts, .. } in fields {
            starts.push(all.len());
            match all.is_empty() {
                true => all = texts.clone(),
                false => (0..texts.len()).for_each(|cell| all.push(texts.get(cell))),
            }
        }
        let (firsts, has_any) =
            (first_equal_strings(&all, false), fields.iter().any(|it| it.scalar == Scalar::Text));
        Ok(Self {
            number_of_first: vec![UNSEEN; all.len()],
            all,
            starts,
            firsts,
            stored: Vec::new(),
            has_any,
        })
    }

    /// That of a cell of a field, in the pool.
    pub fn number(&mut self, field: usize, cell: usize) -> u32 {
        let cell = self.starts[field] + cell;
        let number = &mut self.number_of_first[self.firsts[cell] as usize];
        if *number == UNSEEN {
            *number = self.stored.len() as u32;
            self.stored.push(cell as u32);
        }
        *number
    }

    /// For a field with one string in each of the given rows.
    pub fn cells(&mut self, field: usize, rows: &[u32]) -> TextCells {
        let (before, mut numbers) = (self.stored.len(), Vec::with_capacity(rows.len()));
        for &row in rows {
            numbers.push(self.number(field, row as usize));
        }
        match self.stored.len() - before == rows.len() {
            true => TextCells::From(before),
            false => TextCells::Numbered(Column::up_to(&numbers, self.stored.len() - 1)),
        }
    }

    /// `None` if no field has text.
    pub fn pool(&self) -> Option<Pool> {
        self.has_any.then(|| Pool::new(gather(&self.all, &self.stored)))
    }
}
