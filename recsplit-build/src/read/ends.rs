//! Notices a column that holds the ends of ranges, where the user has chosen only their starts.
//!
//! It takes such a column for one if it follows the key or is named so, and if in the first rows it would make ranges that
//! do not overlap.

use super::document::Document;
use super::keys::Keys;
use super::raw_cell::RawCell;
use crate::audience::RANGE_END;
use std::collections::BTreeMap;

/// The rows that are looked at.
const SAMPLE: usize = 1000;
const NAMES: [&str; 7] = ["end", "last", "stop", "to", "max", "high", "hi"];

/// A cell that nothing reads.
pub struct Other<'a> {
    /// Of its column, from 1.
    pub number: usize,
    pub name: Option<&'a str>,
    /// Whether it follows the key.
    pub is_next: bool,
    pub cell: RawCell<'a>,
}

impl Other<'_> {
    fn may_be_end(&self) -> bool {
        let is_end =
            |name: &str| crate::rows::names::field_name(name).split('_').any(|word| NAMES.contains(&word));
        self.is_next || self.name.is_some_and(is_end)
    }
}

#[derive(Default)]
pub struct Ends {
    rows: usize,
    /// For each such column: where it starts, and the ranges that it would make.
    columns: BTreeMap<String, (usize, Vec<[u128; 2]>)>,
}

impl Ends {
    /// Takes a row. `number` gives the key in a cell, as a number that sorts as the keys do.
    pub fn note<'c>(
        &mut self,
        start: u128,
        others: impl Iterator<Item = Other<'c>>,
        number: impl Fn(RawCell<'_>) -> Option<u128>,
    ) {
        if self.rows == SAMPLE {
            return;
        }
        self.rows += 1;
        for other in others.filter(Other::may_be_end) {
            let Some(end) = number(other.cell).filter(|&end| end >= start) else { continue };
            let column = other.name.map_or(other.number.to_string(), |name| format!("{name:?}"));
            self.columns.entry(column).or_insert((other.cell.offset, Vec::new())).1.push([start, end]);
        }
    }

    pub fn warn(self, keys: &Keys, document: &Document) {
        for (column, (offset, mut ranges)) in self.columns {
            ranges.sort_unstable();
            // A number that is only one more is as likely a partner, as a small letter is of its capital.
            let is_plain = ranges.len() == self.rows
                && ranges.windows(2).all(|pair| pair[0][1] <= pair[1][0])
                && ranges.iter().any(|[start, end]| end - start > 1);
            if is_plain && keys.are_all_single() {
                let option = document.audience.option(RANGE_END);
                let message = format!(
                    "each row is one key; if column {column} has the last key of its range, give that column to {option}"
                );
                return document.warn(offset, &message);
            }
        }
    }
}
