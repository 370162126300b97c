//! The keys of a file as they are collected: a row may have none or several, and a cell a range.

use recsplit_engine::keys::{KeyKind, KeyList, Literal};
use recsplit_engine::quoted;
use std::ops::Range;

const SURROGATES: Range<u128> = 0xd800..0xe000;

/// Where the keys are in the file.
#[derive(Default)]
pub struct Places {
    /// Where each cell starts.
    offsets: Vec<u32>,
    /// How long each is, unless the keys are text and so spell themselves.
    lengths: Vec<u32>,
    /// With ranges, the number of keys up to the end of each cell.
    ends: Vec<u32>,
}

impl Places {
    fn cell(&self, row: usize) -> usize {
        if self.ends.is_empty() { row } else { self.ends.partition_point(|&end| end as usize <= row) }
    }

    pub fn offset(&self, row: usize) -> usize {
        self.offsets[self.cell(row)] as usize
    }

    /// A key as the file has it, given it as Rust would write it.
    pub fn spelling(&self, row: usize, text: &str, value: String) -> String {
        let cell = self.cell(row);
        // A cell's text follows its quote.
        let rest = text[self.offset(row)..].trim_start_matches('"');
        let spelled =
            self.lengths.get(cell).and_then(|&len| rest.get(..len as usize)).filter(|it| !it.is_empty());
        let Some(spelled) = spelled else { return value };
        let start = cell.checked_sub(1).and_then(|before| self.ends.get(before)).unwrap_or(&0);
        match self.ends.get(cell) {
            Some(end) if end - start > 1 => format!("{value} of the range {}", quoted(spelled.as_bytes())),
            _ => quoted(spelled.as_bytes()),
        }
    }
}

pub struct Keys {
    list: KeyList,
    /// The first key of each cell, if ranges are expanded only once their total is known to be allowed.
    firsts: Option<Vec<u128>>,
    pub count: usize,
    /// The row of values for each cell, once that differs from the cell's own number.
    owners: Option<Vec<u32>>,
    places: Places,
}

impl Keys {
    pub fn new(kind: KeyKind, ranges: bool) -> Self {
        let firsts = ranges.then(Vec::new);
        Self { list: KeyList::of(kind), firsts, count: 0, owners: None, places: Places::default() }
    }

    /// How many keys there are from `first` to `last`, or some number over any limit.
    pub fn between(&self, first: u128, last: u128) -> u128 {
        let skips = *self.list.kind() == KeyKind::Char && first < SURROGATES.start && last >= SURROGATES.end;
        last.wrapping_sub(first).saturating_add(1) - if skips { SURROGATES.end - SURROGATES.start } else { 0 }
    }

    pub fn push_text(&mut self, text: &str, offset: usize, owner: usize) {
        self.list.strings.push(text.as_bytes());
        self.note(1, offset, owner);
    }

    /// Adds `count` keys from `first` on, which the file spells in `len` bytes.
    pub fn push_bits(&mut self, first: u128, count: usize, offset: usize, len: usize, owner: usize) {
        self.note(count, offset, owner);
        self.places.lengths.push(len as u32);
        match &mut self.firsts {
            Some(firsts) => {
                firsts.push(first);
                self.places.ends.push(self.count as u32);
            }
            None => push(&mut self.list, first),
        }
    }

    fn note(&mut self, count: usize, offset: usize, owner: usize) {
        let cell = self.places.offsets.len();
        if owner != cell || self.owners.is_some() {
            self.owners.get_or_insert_with(|| (0..cell as u32).collect()).push(owner as u32);
        }
        self.places.offsets.push(offset as u32);
        self.count += count;
    }

    /// The keys, the row of values for each unless that is its own number, and their places.
    pub fn finish(mut self) -> (KeyList, Option<Vec<u32>>, Places) {
        let Some(firsts) = self.firsts else { return (self.list, self.owners, self.places) };
        let (mut owners, is_char) = (Vec::with_capacity(self.count), *self.list.kind() == KeyKind::Char);
        for (cell, (mut bits, &end)) in firsts.into_iter().zip(&self.places.ends).enumerate() {
            while owners.len() < end as usize {
                push(&mut self.list, bits);
                owners.push(self.owners.as_ref().map_or(cell as u32, |owners| owners[cell]));
                bits = if is_char && bits + 1 == SURROGATES.start {
                    SURROGATES.end
                } else {
                    bits.wrapping_add(1)
                };
            }
        }
        (self.list, Some(owners), self.places)
    }
}

fn push(list: &mut KeyList, bits: u128) {
    let key = match *list.kind() {
        KeyKind::Int(int) => Literal::Int(bits, int),
        KeyKind::Char => Literal::Char(char::from_u32(bits as u32).unwrap_or_default()),
        _ => Literal::Bool(bits == 1),
    };
    let same_kind = list.push(&key);
    debug_assert!(same_kind, "a column has one type");
}
