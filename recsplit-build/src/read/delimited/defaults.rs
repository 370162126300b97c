//! The defaults of Unicode's data files, which stand in comments.
//!
//! ```text
//! # @missing: 0000..10FFFF; Neutral
//! # @missing: 3400..4DBF; Wide
//! 0041 ; Na
//! ```
//!
//! Such a line is a row for the code points that no row, and no later line, has. In a file of several properties it names
//! its property before the value, and only that property's rows count. Unicode Standard Annex #44 defines this.

use super::first_last::LAST;
use super::places::{self, Place};
use super::records::{Cell, Records};
use crate::Error;
use crate::audience::{REPLACE, UNICODE_DEFAULTS, WHERE};
use crate::read::collect::Collector;
use crate::read::column::Position;
use crate::read::document::Document;
use crate::read::request::Request;
use recsplit_engine::quoted;
use std::collections::{BTreeMap, BTreeSet, HashMap};

const MARK: &str = "@missing:";

/// One `@missing` line.
struct Line<'a> {
    cells: Vec<Cell<'a>>,
    number: usize,
}

impl Line<'_> {
    fn property(&self) -> Option<&str> {
        match &self.cells[..] {
            [_, name, _] if !is_rule(&name.text) => Some(&name.text),
            _ => None,
        }
    }
}

/// Such as `<none>` or `<code point>`, which is no value.
fn is_rule(text: &str) -> bool {
    text.starts_with('<') && text.ends_with('>')
}

pub struct Defaults<'a> {
    pub request: &'a Request,
    pub document: &'a Document,
    /// The file's rows, from the first.
    pub records: Records<'a>,
    pub values: &'a [Place],
    pub filters: &'a [Place],
}

impl<'a> Defaults<'a> {
    /// Adds them after that many `rows` if the user has asked for that, and otherwise warns if they matter.
    pub fn read(mut self, collector: &mut Collector<'_>, rows: usize) -> Result<(), Error> {
        if !self.request.unicode_defaults {
            self.lines().iter().for_each(|lines| self.warn_if_several(lines));
            return Ok(());
        }
        let (start, lines) = (self.records.offset, self.lines()?);
        if lines.is_empty() {
            self.document.warn(0, &format!("no line starts with \"# {MARK}\", so the file has no defaults"));
            return Ok(());
        }
        let is_kept: Vec<bool> = lines.iter().map(|line| self.keeps(collector, &line.cells)).collect();
        let property = self.property(&lines, &is_kept)?;
        let is_of_property =
            |cells: &[Cell<'_>]| property.is_none_or(|name| cells.get(1).is_some_and(|it| it.text == name));
        let chosen = || lines.iter().filter(|line| is_of_property(&line.cells));

        let (mut taken, mut cells, mut before) = (Taken::default(), Vec::new(), 0);
        let mut odd: BTreeSet<(usize, String)> =
            chosen().flat_map(|line| self.spellings(collector, &line.cells, false)).collect();
        self.records.seek(start, 0);
        while self.records.read(&mut cells)?.is_some() {
            // A row that a filter leaves out still says that its keys do not have the default.
            if is_of_property(&cells) || self.keeps(collector, &cells) {
                let [first, last] = collector.code_points(places::raw(&cells[0]))?;
                let ends_pair = cells.iter().any(|cell| cell.text.ends_with(LAST));
                taken.take([if ends_pair { first.min(before) } else { first }, last]);
                before = last;
                self.spellings(collector, &cells, true).iter().for_each(|it| _ = odd.remove(it));
            }
        }
        self.warn_of_spellings(&odd, &lines[0]);

        for (index, line) in lines.iter().enumerate().rev().filter(|(_, line)| is_of_property(&line.cells)) {
            let free = taken.take(collector.code_points(places::raw(&line.cells[0]))?);
            if is_kept[index] && !free.is_empty() {
                self.add(collector, line, &free, Position { line: line.number, index: rows + index })?;
            }
        }
        Ok(())
    }

    fn lines(&mut self) -> Result<Vec<Line<'a>>, Error> {
        let mut lines = Vec::new();
        for (number, text) in (1..).zip(self.document.text.split('\n')) {
            let rest =
                text.trim_start().strip_prefix('#').and_then(|rest| rest.trim_start().strip_prefix(MARK));
            let Some(rest) = rest else { continue };
            let (offset, mut cells) = (self.document.offset_of(rest), Vec::new());
            self.records.seek(offset, number);
            if self.records.read(&mut cells)? != Some(number) {
                return Err(self.document.error(offset, "this default has no code points"));
            }
            lines.push(Line { cells, number });
        }
        Ok(lines)
    }

    fn keeps(&self, collector: &mut Collector<'_>, cells: &[Cell<'_>]) -> bool {
        collector.filtering.keeps(|filter| cells.get(self.filters[filter].first()?).map(|cell| &*cell.text))
    }

    /// The one property whose defaults are wanted, if the lines name theirs.
    fn property<'l>(&self, lines: &'l [Line<'_>], is_kept: &[bool]) -> Result<Option<&'l str>, Error> {
        let mut kept = lines.iter().zip(is_kept).filter(|(_, is_kept)| **is_kept).map(|(line, _)| line);
        let is_chosen =
            |line: &&Line<'_>| self.passes(line, |column, value, cell| column != 1 || value == cell);
        let first = kept.next().or_else(|| lines.iter().find(is_chosen)).unwrap_or(&lines[0]);
        match kept.find(|line| line.property() != first.property()) {
            Some(other) => {
                let option = self.document.audience.option(WHERE);
                let message =
                    format!("this default is for another property than the first; choose one with {option}");
                Err(self.document.error(other.cells[0].offset, message))
            }
            None => Ok(first.property()),
        }
    }

    /// Whether each filter has a value that `fits` the line's cell, given its column from 0.
    fn passes(&self, line: &Line<'_>, fits: impl Fn(usize, &str, &str) -> bool) -> bool {
        self.request.filters.iter().zip(self.filters).all(|(filter, place)| {
            let cell = place.first().and_then(|at| Some((at, line.cells.get(at)?)));
            cell.is_some_and(|(at, cell)| filter.values.iter().any(|value| fits(at, value, &cell.text)))
        })
    }

    /// The texts in the chosen columns. Those that the user has replaced count only `with_replaced`.
    fn spellings(
        &self,
        collector: &Collector<'_>,
        cells: &[Cell<'_>],
        with_replaced: bool,
    ) -> Vec<(usize, String)> {
        let spelling = |at: usize| {
            let text = &*cells.get(at).filter(|_| at > 0)?.text;
            match collector.replacement(text) {
                Some(text) => with_replaced.then(|| (at, text.into())),
                None => (!is_rule(text)).then(|| (at, text.into())),
            }
        };
        self.values.iter().chain(self.filters).filter_map(|place| spelling(place.first()?)).collect()
    }

    /// The defaults often have a value's long name, where the rows have its short one.
    fn warn_of_spellings(&self, odd: &BTreeSet<(usize, String)>, first: &Line<'_>) {
        let odd: Vec<String> = odd.iter().take(20).map(|(_, text)| quoted(text.as_bytes())).collect();
        if !odd.is_empty() {
            let (odd, option) = (odd.join(", "), self.document.audience.option(REPLACE));
            let message = format!(
                "these defaults are spelled as no row is: {odd}; give each the rows' spelling with {option}, or its own if it is meant so"
            );
            self.document.warn(first.cells[0].offset, &message);
        }
    }

    fn add(
        &self,
        collector: &mut Collector<'_>,
        line: &Line<'_>,
        ranges: &[[u128; 2]],
        position: Position,
    ) -> Result<(), Error> {
        let offset = line.cells[0].offset;
        let cells: Vec<_> = self
            .values
            .iter()
            .map(|&place| places::value(self.document, place, &line.cells, offset))
            .collect();
        for cell in &cells {
            if let Some(rule) =
                cell.text.filter(|text| is_rule(text) && collector.replacement(text).is_none())
            {
                let option = self.document.audience.option(UNICODE_DEFAULTS);
                let message = format!(
                    "the default {} is a rule and not a value; leave out {option}, and follow the rule where a lookup finds nothing",
                    quoted(rule.as_bytes())
                );
                return Err(self.document.error(cell.offset, message));
            }
        }
        collector.row_of_ranges(position, ranges, offset, &cells)
    }

    /// With only one default, a lookup that finds nothing stands for it.
    fn warn_if_several(&self, lines: &[Line<'_>]) {
        let mut firsts = HashMap::new();
        let differs = |line: &&Line<'_>| {
            let value = line.cells.last().map(|cell| cell.text.to_string());
            *firsts.entry(line.property().map(String::from)).or_insert_with(|| value.clone()) != value
        };
        let is_read = self.values.iter().chain(self.filters).any(|place| place.first() > Some(0));
        let is_wanted =
            |line: &&Line<'_>| is_read && self.passes(line, |_, value, cell| abbreviates(value, cell));
        if let Some(line) = lines.iter().filter(differs).find(is_wanted) {
            let option = self.document.audience.option(UNICODE_DEFAULTS);
            let message = format!(
                "this line gives some code points a default of their own, which the table lacks; set {option}"
            );
            self.document.warn(line.cells[0].offset, &message);
        }
    }
}

/// Whether `short` may be Unicode's short name for `long`, as `AL` is for `Arabic_Letter`.
fn abbreviates(short: &str, long: &str) -> bool {
    let mut letters = long.bytes();
    short.bytes().next() == long.bytes().next()
        && short.bytes().all(|letter| letters.any(|it| it.eq_ignore_ascii_case(&letter)))
}

/// The code points that have a value so far: the last of each range, by its first. No two overlap.
#[derive(Default)]
struct Taken(BTreeMap<u128, u128>);

impl Taken {
    /// Adds a range, and gives the parts of it that were free.
    fn take(&mut self, [first, last]: [u128; 2]) -> Vec<[u128; 2]> {
        let (mut free, mut whole, mut after) = (Vec::new(), [first, last], last + 1);
        while let Some((&start, &end)) = self.0.range(..=last).next_back().filter(|(_, end)| **end >= first) {
            self.0.remove(&start);
            free.extend((end + 1 < after).then(|| [end + 1, after - 1]));
            (whole, after) = ([whole[0].min(start), whole[1].max(end)], start);
        }
        free.extend((first < after).then(|| [first, after - 1]));
        self.0.insert(whole[0], whole[1]);
        free.reverse();
        free
    }
}
