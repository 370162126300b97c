//! The keys of a file as they are collected: a row may have none or several, and a cell a range.

use super::raw_cell::RawCell;
use crate::rows::Ranges;
use recsplit_engine::keys::{KeyKind, KeyList, Literal};
use recsplit_engine::quoted;
use recsplit_engine::ranges::{RangeList, SURROGATES};
use std::borrow::Cow;
use std::ops::Bound::Included;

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

    pub fn offset_of_range(&self, row: usize) -> usize {
        self.offsets[row] as usize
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

/// What becomes of a range.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum RangeUse {
    /// It is an error.
    None,
    /// The table stores each of its keys. They are made only once their total is known to be allowed.
    Expanded,
    Kept,
}

pub struct Keys {
    list: KeyList,
    range_use: RangeUse,
    /// The first and the last key of each cell, if it may be a range.
    ranges: Vec<[u128; 2]>,
    /// The rows that the table will have.
    pub count: usize,
    /// The row of values for each cell, once that differs from the cell's own number.
    owners: Option<Vec<u32>>,
    places: Places,
}

pub struct Collected {
    pub keys: KeyList,
    /// The row of values for each key, unless that is its own number.
    pub value_rows: Option<Vec<u32>>,
    pub ranges: Option<Ranges<'static>>,
    pub places: Places,
}

impl Keys {
    pub fn new(kind: KeyKind, range_use: RangeUse) -> Self {
        Self {
            list: KeyList::of(kind),
            range_use,
            ranges: Vec::new(),
            count: 0,
            owners: None,
            places: Places::default(),
        }
    }

    pub fn push_string(&mut self, bytes: &[u8], offset: usize, owner: usize) {
        self.list.strings.push(bytes);
        self.note(1, offset, owner);
    }

    /// For bytes that `cell` spells in another way.
    pub fn push_spelled(&mut self, bytes: &[u8], cell: RawCell<'_>, owner: usize) {
        self.places.lengths.push(cell.text.map_or(0, str::len) as u32);
        self.push_string(bytes, cell.offset, owner);
    }

    /// Adds the keys from the first to the last, which the file spells in `len` bytes.
    pub fn push_bits(&mut self, range: [u128; 2], offset: usize, len: usize, owner: usize) {
        self.places.lengths.push(len as u32);
        if let RangeUse::None = self.range_use {
            push(&mut self.list, range[0]);
            return self.note(1, offset, owner);
        }
        self.ranges.push(range);
        self.note(self.rows_of(range), offset, owner);
    }

    #[cfg(any(feature = "csv", feature = "json"))]
    pub fn last_range(&self) -> Option<[u128; 2]> {
        self.ranges.last().copied()
    }

    /// Takes a longer range in place of the last.
    #[cfg(feature = "csv")]
    pub fn replace_last(&mut self, range: [u128; 2]) {
        let shorter = self.ranges.pop().map_or(0, |shorter| self.rows_of(shorter));
        self.count = (self.count - shorter).saturating_add(self.rows_of(range));
        self.ranges.push(range);
    }

    pub fn are_all_single(&self) -> bool {
        self.ranges.iter().all(|[first, last]| first == last)
    }

    /// Whether a range ends with the first key of the next.
    pub fn do_ranges_touch(&self) -> bool {
        self.ranges.windows(2).any(|pair| pair[0][0] != pair[0][1] && pair[0][1] == pair[1][0])
    }

    /// The rows that a range makes, or some number over any limit.
    fn rows_of(&self, [first, last]: [u128; 2]) -> usize {
        if self.range_use == RangeUse::Kept {
            return 1;
        }
        let surrogates = match self.list.kind() {
            KeyKind::Char => (last.min(*SURROGATES.end()) + 1).saturating_sub(first.max(*SURROGATES.start())),
            _ => 0,
        };
        (last.wrapping_sub(first).saturating_add(1) - surrogates).try_into().unwrap_or(usize::MAX)
    }

    fn note(&mut self, count: usize, offset: usize, owner: usize) {
        let cell = self.places.offsets.len();
        if owner != cell || self.owners.is_some() {
            self.owners.get_or_insert_with(|| (0..cell as u32).collect()).push(owner as u32);
        }
        self.places.offsets.push(offset as u32);
        self.count = self.count.saturating_add(count);
    }

    pub fn finish(mut self) -> Collected {
        if self.range_use == RangeUse::None {
            return Collected { keys: self.list, value_rows: self.owners, ranges: None, places: self.places };
        }
        let (kind, is_kept) = (self.list.kind().clone(), self.range_use == RangeUse::Kept);
        let (mut list, mut places) = (RangeList::of(kind.clone()), Places::default());
        let (mut range_owners, mut key_owners) = (Vec::new(), Vec::new());
        for (cell, &range) in self.ranges.iter().enumerate() {
            let Some([first, last]) = without_surrogates(&kind, range) else { continue };
            let pushed = list.push(Included(&literal(&kind, first)), Included(&literal(&kind, last)));
            debug_assert!(pushed.is_ok(), "a range is checked when it is read");
            let owner = self.owners.as_ref().map_or(cell as u32, |owners| owners[cell]);
            range_owners.push(owner);
            places.offsets.push(self.places.offsets[cell]);
            places.lengths.push(self.places.lengths[cell]);
            if !is_kept {
                let keys = (0..=last.wrapping_sub(first)).map(|step| first.wrapping_add(step));
                keys.filter(|key| kind != KeyKind::Char || !SURROGATES.contains(key))
                    .for_each(|key| push(&mut self.list, key));
                key_owners.resize(self.list.len(), owner);
                places.ends.push(self.list.len() as u32);
            }
        }
        let ranges =
            Ranges { list: Cow::Owned(list), value_rows: Some(range_owners), make_the_table: is_kept };
        Collected { keys: self.list, value_rows: Some(key_owners), ranges: Some(ranges), places }
    }
}

/// Moves each end of a range of `char`s inward until it is one. `None` if there is none between them.
fn without_surrogates(kind: &KeyKind, [first, last]: [u128; 2]) -> Option<[u128; 2]> {
    match (*kind == KeyKind::Char).then(|| [first, last].map(|end| SURROGATES.contains(&end))) {
        Some([true, true]) => None,
        Some([true, false]) => Some([SURROGATES.end() + 1, last]),
        Some([false, true]) => Some([first, SURROGATES.start() - 1]),
        _ => Some([first, last]),
    }
}

fn literal(kind: &KeyKind, bits: u128) -> Literal<'static> {
    match *kind {
        KeyKind::Int(int) => Literal::Int(bits, int),
        KeyKind::Char => Literal::Char(char::from_u32(bits as u32).unwrap_or_default()),
        KeyKind::Bool => Literal::Bool(bits == 1),
        KeyKind::Text | KeyKind::Bytes | KeyKind::Tuple(_) | KeyKind::Custom => {
            unreachable!("such a key is no number")
        }
    }
}

fn push(list: &mut KeyList, bits: u128) {
    let same_kind = list.push(&literal(list.kind(), bits));
    debug_assert!(same_kind, "a column has one type");
}
