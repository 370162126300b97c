//! Rows that a build script gives one by one.

use super::{Origin, Ranges, Rows, Values};
use crate::Error;
use recsplit_engine::keys::{KeyList, Literal};
use recsplit_engine::ranges::RangeList;
use std::borrow::Cow;
use std::ops::Bound;

#[derive(Clone, Debug)]
pub struct Entries {
    keys: KeyList,
    /// From the first range on, all keys are here instead.
    ranges: Option<RangeList>,
    pub values: Values,
    /// The first thing wrong with the entries, kept for `write`.
    problem: Option<String>,
}

impl Entries {
    pub fn new(values: Values) -> Self {
        Self { keys: KeyList::default(), ranges: None, values, problem: None }
    }

    /// Notes what is wrong with the next entry.
    pub fn refuse(&mut self, problem: &str) {
        let row = self.ranges.as_ref().map_or(self.keys.len(), RangeList::len);
        self.problem.get_or_insert_with(|| format!("{}: {problem}", Numbered.place(row)));
    }

    pub fn push_key(&mut self, key: &Literal<'_>) {
        if self.ranges.is_some() {
            self.push_range(Bound::Included(key), Bound::Included(key));
        } else if !self.keys.push(key) {
            let (found, expected) = (key.kind().type_name(), self.keys.kind().type_name());
            self.refuse(&format!(
                "the key {} has type {found}, but those before it have {expected}",
                key.source()
            ));
        }
    }

    pub fn push_range(&mut self, start: Bound<&Literal<'_>>, end: Bound<&Literal<'_>>) {
        if let Err(problem) = self.ranges().push(start, end) {
            let dots = if let Bound::Included(_) = end { "..=" } else { ".." };
            let [start, end] =
                [start.map(Literal::source), end.map(Literal::source)].map(|bound| match bound {
                    Bound::Included(source) | Bound::Excluded(source) => source,
                    Bound::Unbounded => String::new(),
                });
            self.refuse(&format!("the range {start}{dots}{end} {problem}"));
        }
    }

    /// Makes each key so far a range, unless that has been done.
    fn ranges(&mut self) -> &mut RangeList {
        if self.ranges.is_none() {
            let keys = std::mem::take(&mut self.keys);
            self.ranges = Some(RangeList::default());
            (0..keys.len()).for_each(|row| self.push_key(&keys.get(row)));
        }
        self.ranges.get_or_insert_default()
    }

    /// They make a range table if one of them is a range, or if `as_ranges`.
    pub fn rows(&self, as_ranges: bool) -> Result<Rows<'_>, Error> {
        let mut entries = Cow::Borrowed(self);
        if as_ranges && self.ranges.is_none() {
            entries.to_mut().ranges();
        }
        if let Some(problem) = &entries.problem {
            return Err(Error::input(problem));
        }
        let list = match entries {
            Cow::Borrowed(entries) => entries.ranges.as_ref().map(Cow::Borrowed),
            Cow::Owned(entries) => entries.ranges.map(Cow::Owned),
        };
        Ok(Rows {
            keys: if list.is_some() { Cow::default() } else { Cow::Borrowed(&self.keys) },
            ranges: list.map(|list| Ranges { list, value_rows: None, make_the_table: true }),
            values: Cow::Borrowed(&self.values),
            value_rows: None,
            origin: Box::new(Numbered),
        })
    }
}

struct Numbered;

impl Origin for Numbered {
    fn place(&self, row: usize) -> String {
        format!("entry {}", row + 1)
    }
}
