//! Keeps the rows whose cell in some column is one of some values, and notices a value that no row has.

use super::document::Document;
use super::replacing::Replacing;
use super::request::Filter;
use crate::audience::WHERE;
use recsplit_engine::quoted;

/// The filters of one reading, and which of their values have been seen.
pub struct Filtering<'a> {
    filters: &'a [Filter],
    replacing: &'a Replacing<'a>,
    seen: Vec<Vec<bool>>,
    pub has_left_out: bool,
}

impl<'a> Filtering<'a> {
    pub fn new(filters: &'a [Filter], replacing: &'a Replacing<'a>) -> Self {
        Self {
            filters,
            replacing,
            seen: filters.iter().map(|it| vec![false; it.values.len()]).collect(),
            has_left_out: false,
        }
    }

    /// Whether filter `number` accepts a cell. A missing cell counts as empty.
    pub fn accepts(&mut self, number: usize, cell: Option<&str>) -> bool {
        let (cell, mut is_accepted) = (cell.map_or("", |text| self.replacing.apply(text)), false);
        for (value, seen) in self.filters[number].values.iter().zip(&mut self.seen[number]) {
            if value == cell {
                (*seen, is_accepted) = (true, true);
            }
        }
        is_accepted
    }

    /// Whether a row is kept, given its cell for each filter. All are asked, so that each sees every row.
    pub fn keeps<'c>(&mut self, cell: impl Fn(usize) -> Option<&'c str>) -> bool {
        let is_kept =
            (0..self.filters.len()).fold(true, |all, number| all & self.accepts(number, cell(number)));
        self.has_left_out |= !is_kept;
        is_kept
    }

    pub fn has_seen_any(&self) -> bool {
        self.seen.iter().flatten().any(|&seen| seen)
    }

    /// A value that no row has is most likely misspelled, or is half of one with a comma.
    pub fn warn_of_unseen(&self, document: &Document) {
        for (Filter { column, values, .. }, seen) in self.filters.iter().zip(&self.seen) {
            let unseen = values.iter().zip(seen).filter(|(_, seen)| !**seen);
            let unseen: Vec<String> = unseen.map(|(value, _)| quoted(value.as_bytes())).collect();
            let may_be_cut = document.audience.is_command && values.len() > 1;
            let advice = if may_be_cut { ", and put a value with a comma in double quotes" } else { "" };
            if !unseen.is_empty() {
                let (unseen, option) = (unseen.join(" or "), document.audience.option(WHERE));
                document.warn(0, &format!("no row has {unseen} in column {column}; check {option}{advice}"));
            }
        }
    }
}
