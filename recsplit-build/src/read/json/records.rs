//! From JSON records to the cells that were asked for.

use super::fields::Fields;
use super::tree::{Child, Tree, is_array, is_object, steps};
use crate::Error;
use crate::audience::{INDEX, LIST, SKIP_EMPTY_KEYS};
use crate::read::collect::Collector;
use crate::read::column::{Column, ColumnKind, Position};
use crate::read::ends::Other;
use crate::read::filtering::Filtering;
use crate::read::raw_cell::{CellKind, RawCell};
use crate::read::request::{Request, Selection};
use serde_json::value::RawValue;
use std::borrow::Cow;
use std::cell::OnceCell;
use std::collections::{HashMap, HashSet};

/// A column, and what is known of it so far.
struct Wanted {
    column: Column,
    is_key: bool,
    may_be_missing: bool,
    /// Whether a name in another case stands for it, once that has come up.
    is_loose: Option<bool>,
    is_seen: bool,
}

struct Reader<'a, 'r> {
    request: &'r Request,
    tree: Tree<'a>,
    records: &'r [Child<'a>],
    /// For each chosen name that some record has exactly: whether such a record also has it in another case.
    twins: OnceCell<HashMap<String, bool>>,
}

pub fn read<'a>(
    request: &Request,
    tree: Tree<'a>,
    records: &[Child<'a>],
    collector: &mut Collector<'_>,
) -> Result<(), Error> {
    let (reader, document, selections) =
        (Reader { request, tree, records, twins: OnceCell::new() }, tree.0, request.selections());
    let want = |(number, column): (usize, Column)| {
        let may_be_missing = match selections.get(number) {
            Some(_) if number == 0 => request.skip_empty_keys || matches!(column.0, ColumnKind::Span(..)),
            Some(selection) => {
                selection.cell_type.optional || request.skip_empty_values || gathers(selection)
            }
            None => true,
        };
        Wanted { is_seen: column.is_count(), column, is_key: number == 0, may_be_missing, is_loose: None }
    };
    let mut wanted: Vec<Wanted> = request.columns().into_iter().enumerate().map(want).collect();
    let searches = wanted.len();
    let (selected, filtered) = wanted.split_at_mut(selections.len());
    // An offset, and the line that it is on.
    let (mut cursor, mut line, mut first_kept) = (0, 1, None);
    let mut must_warn_of_lines = selections.iter().any(|it| it.column == Column::LINE);
    for (index, &record) in records.iter().enumerate() {
        let start = reader.start(record);
        let line_ends = document.text[cursor..start].matches('\n').count();
        (cursor, line) = (start, line + line_ends);
        if index > 0 && line_ends == 0 && std::mem::take(&mut must_warn_of_lines) {
            let column = document.audience.spell(INDEX);
            let message = format!(
                "this record has the line number of the one before; to number the records, use {column}"
            );
            document.warn(start, &message);
        }
        let fields = &mut Fields::new(tree, record, searches)?;
        if !reader.passes(fields, filtered, &mut collector.filtering)? {
            continue;
        }
        let mut found = reader.keys(fields, &mut selected[0])?;
        let keys = found.len();
        if keys == 0 {
            continue;
        }
        first_kept.get_or_insert(record);
        // For each list, its place among the cells and its items.
        let mut lists = Vec::new();
        for (wanted, selection) in selected[1..].iter_mut().zip(&selections[1..]) {
            let is_list_in_array = selection.cell_type.has_items() && is_array(record.value);
            let values = match &selection.column.0 {
                // As a lone scalar has this name, so has a row that is a list.
                ColumnKind::Name(name) if is_list_in_array && name.trim().eq_ignore_ascii_case("value") => {
                    wanted.is_seen = true;
                    vec![record.value]
                }
                _ => reader.find(fields, wanted)?,
            };
            if let (true, &ColumnKind::Number(number), &[value]) =
                (is_list_in_array, &selection.column.0, &values[..])
            {
                let is_read = selections.iter().any(|it| it.column == (number + 1).into());
                if let Some(next) = fields.values.get(number).filter(|_| !is_read && !is_array(value)) {
                    collector.reader.cutter.may_go_on(tree.offset_of(next), number);
                }
            }
            let is_list = match values[..] {
                _ if !selection.cell_type.has_items() => false,
                [] => gathers(selection) && !selection.cell_type.optional,
                [value] => gathers(selection) || is_array(value),
                _ => gathers(selection),
            };
            if is_list {
                let items: Vec<Option<&RawValue>> = reader.spread(values)?.into_iter().map(Some).collect();
                lists.push((found.len(), texts_of(tree, &items)?, items));
                found.push(None);
            } else {
                found.push(reader.only(&values, wanted)?);
            }
        }
        let (texts, mut items) = (texts_of(tree, &found)?, Vec::new());
        let mut cells = cells_of(tree, &found, &texts, start);
        items.extend(lists.iter().map(|(at, texts, values)| (*at, cells_of(tree, values, texts, start))));
        for (at, items) in &items {
            cells[*at] = RawCell {
                text: None,
                offset: items.first().map_or(start, |it| it.offset),
                kind: CellKind::Items(items),
            };
        }
        let before = collector.keys.count;
        collector.row(Position { line, index }, &cells, keys)?;
        if let (Some(_), 1) = (&collector.ends, keys) {
            collector.may_end(before, unread(tree, fields, &cells));
        }
    }

    // A column that no record has is most likely misspelled.
    let is_due = |(number, it): &(usize, &Wanted)| {
        !it.is_seen
            && (first_kept.is_some()
                || *number >= selections.len()
                || *number == 0 && request.filters.is_empty())
    };
    match (wanted.iter().enumerate().find(is_due), first_kept.or(records.first().copied())) {
        (Some((_, unseen)), Some(record)) => {
            Err(document
                .error(reader.start(record), unseen.column.missing(&Fields::new(tree, record, 1)?.names)))
        }
        _ => Ok(()),
    }
}

/// Whether it is a list of all that a span, or a path with a `*`, leads to.
fn gathers(selection: &Selection) -> bool {
    selection.is_span_of_items()
        || selection.cell_type.has_items()
            && matches!(&selection.column.0, ColumnKind::Name(name) if steps(name).iter().any(|step| step == "*"))
}

fn texts_of<'a>(tree: Tree<'a>, values: &[Option<&'a RawValue>]) -> Result<Vec<Option<Cow<'a, str>>>, Error> {
    let mut texts = Vec::with_capacity(values.len());
    for value in values {
        texts.push(value.map(|value| tree.text(value)).transpose()?.flatten());
    }
    Ok(texts)
}

/// What is missing is placed at `start`.
fn cells_of<'c>(
    tree: Tree<'_>,
    values: &[Option<&RawValue>],
    texts: &'c [Option<Cow<'_, str>>],
    start: usize,
) -> Vec<RawCell<'c>> {
    let mut cells = Vec::with_capacity(values.len());
    for (value, text) in values.iter().zip(texts) {
        cells.push(RawCell {
            text: text.as_deref(),
            offset: value.map_or(start, |it| tree.offset_of(it)),
            kind: value.map_or(CellKind::Bare, kind),
        });
    }
    cells
}

fn kind(value: &RawValue) -> CellKind<'static> {
    if value.get().starts_with('"') { CellKind::String } else { CellKind::Bare }
}

/// The record's own cells that are not among those `read`, of which the first is the key.
fn unread<'f>(
    tree: Tree<'f>,
    fields: &'f Fields<'_>,
    read: &[RawCell<'_>],
) -> impl Iterator<Item = Other<'f>> + use<'f> {
    let (key, read): (usize, HashSet<usize>) =
        (read[0].offset, read.iter().map(|cell| cell.offset).collect());
    let (names, values, has_names): (&[Cow<'f, str>], &[&'f RawValue], bool) =
        (fields.names.all(), &fields.values, !is_array(fields.record.value));
    let other = move |(at, &value): (usize, &&'f RawValue)| Other {
        number: at + 1,
        name: has_names.then(|| &*names[at]),
        is_next: at > 0 && tree.offset_of(values[at - 1]) == key,
        cell: RawCell {
            text: Some(value.get().trim_matches('"')),
            offset: tree.offset_of(value),
            kind: kind(value),
        },
    };
    values.iter().enumerate().map(other).filter(move |other| !read.contains(&other.cell.offset))
}

impl<'a> Reader<'a, '_> {
    fn start(&self, record: Child<'a>) -> usize {
        self.tree.offset_of(record.name.unwrap_or(record.value))
    }

    fn passes(
        &self,
        fields: &mut Fields<'a>,
        filtered: &mut [Wanted],
        filtering: &mut Filtering<'_>,
    ) -> Result<bool, Error> {
        let mut passes = true;
        for (filter, wanted) in filtered.iter_mut().enumerate() {
            let values = self.spread(self.find(fields, wanted)?)?;
            let mut accepts = values.is_empty() && filtering.accepts(filter, None);
            for value in values {
                accepts |= filtering.accepts(filter, self.tree.text(value)?.as_deref());
            }
            passes &= accepts;
        }
        filtering.has_left_out |= !passes;
        Ok(passes)
    }

    /// A cell for each key. `None` stands for the line number or the index.
    fn keys(&self, fields: &mut Fields<'a>, wanted: &mut Wanted) -> Result<Vec<Option<&'a RawValue>>, Error> {
        if wanted.column.is_count() {
            return Ok(vec![None]);
        }
        let is_empty =
            |value: &RawValue| self.request.skip_empty_keys && ["null", "\"\""].contains(&value.get());
        Ok(self
            .spread(self.find(fields, wanted)?)?
            .into_iter()
            .filter(|it| !is_empty(it))
            .map(Some)
            .collect())
    }

    fn only(&self, values: &[&'a RawValue], wanted: &Wanted) -> Result<Option<&'a RawValue>, Error> {
        let advice = || format!("to read a list, give it {}", self.tree.0.audience.spell(LIST));
        match *values {
            [] => Ok(None),
            [value] if is_array(value) => {
                let message = format!("column {} has an array here; {}", wanted.column, advice());
                Err(self.tree.0.error(self.tree.offset_of(value), message))
            }
            [value] => Ok(Some(value)),
            [_, second, ..] => {
                let message = format!("column {} has several values here; {}", wanted.column, advice());
                Err(self.tree.0.error(self.tree.offset_of(second), message))
            }
        }
    }

    /// With the elements of each array in its place.
    fn spread(&self, values: Vec<&'a RawValue>) -> Result<Vec<&'a RawValue>, Error> {
        if !values.iter().any(|value| is_array(value)) {
            return Ok(values);
        }
        let mut spread = Vec::new();
        for value in values {
            match is_array(value) {
                true => spread.extend(self.tree.children(value)?.iter().map(|child| child.value)),
                false => spread.push(value),
            }
        }
        Ok(spread)
    }

    fn find(&self, fields: &mut Fields<'a>, wanted: &mut Wanted) -> Result<Vec<&'a RawValue>, Error> {
        let (document, record) = (self.tree.0, fields.record);
        let fail = |message: String| document.error(self.start(record), message);
        let (first, last) = match wanted.column.0 {
            ColumnKind::Count(_) => return Ok(Vec::new()),
            ColumnKind::Name(_) => (0, 0),
            ColumnKind::Number(number) => (number, number),
            ColumnKind::Span(first, last) => (first, last),
        };
        let found = if first == 0 {
            self.by_name(fields, wanted)?
        } else if is_object(record.value) && (last > 1 || record.name.is_none()) {
            // Members have no order, so a number would pick different ones from record to record.
            let what = if wanted.is_key && self.request.key.is_none() {
                "the key's column"
            } else {
                "a JSON object's columns"
            };
            let advice = wanted
                .column
                .as_name(&fields.names, document.audience.is_command)
                .map(|it| format!("; {}", it.1));
            return Err(fail(format!(
                "choose {what} by name: {}{}",
                wanted.column.missing(&fields.names),
                advice.unwrap_or_default()
            )));
        } else {
            fields.values.iter().take(last).skip(first - 1).copied().collect()
        };
        wanted.is_seen |= !found.is_empty();
        if !found.is_empty() || wanted.may_be_missing {
            return Ok(found);
        }
        let mut message = wanted.column.missing(&fields.names);
        if wanted.is_key {
            message +=
                &format!("; if only some records have it, set {}", document.audience.option(SKIP_EMPTY_KEYS));
        }
        Err(fail(message))
    }

    fn by_name(&self, fields: &mut Fields<'a>, wanted: &mut Wanted) -> Result<Vec<&'a RawValue>, Error> {
        let (ColumnKind::Name(name), record) = (&wanted.column.0, fields.record) else {
            return Ok(Vec::new());
        };
        let fail = |message: String| self.tree.0.error(self.start(record), message);
        if let Some(at) = fields.names.exactly(name).map_err(fail)? {
            return Ok(vec![fields.values[at]]);
        }
        if let Some(at) = fields.names.loosely(name).map_err(fail)? {
            if wanted.is_loose.is_none() {
                wanted.is_loose =
                    Some(self.is_loose(name, wanted.may_be_missing, record, &fields.names.all()[at])?);
            }
            return Ok(wanted.is_loose.filter(|&it| it).map(|_| fields.values[at]).into_iter().collect());
        }
        if name.starts_with('/') || name.contains('.') {
            fields.nested(self.tree, &steps(name))
        } else {
            Ok(Vec::new())
        }
    }

    /// A name in another case is another column if a record has both. It is too if the column may be
    /// missing and the file has the exact name, since nothing would then show the mistake.
    fn is_loose(&self, name: &str, may_be_missing: bool, at: Child<'a>, other: &str) -> Result<bool, Error> {
        let twins = match self.twins.get() {
            Some(twins) => twins,
            None => self.find_twins().map(|twins| self.twins.get_or_init(|| twins))?,
        };
        if twins.get(name) == Some(&false) && may_be_missing {
            let message = format!("{other:?} is not taken for column {name:?}, which other records have");
            self.tree.0.warn(self.start(at), &message);
        }
        Ok(twins.get(name).is_none_or(|has_twin| !has_twin && !may_be_missing))
    }

    fn find_twins(&self) -> Result<HashMap<String, bool>, Error> {
        let (columns, mut twins) = (self.request.columns(), HashMap::new());
        for &record in self.records {
            let names = Fields::new(self.tree, record, columns.len())?.names;
            for column in &columns {
                match &column.0 {
                    ColumnKind::Name(name) if names.exactly(name) != Ok(None) => {
                        *twins.entry(name.clone()).or_default() |= names.loosely(name) != Ok(None);
                    }
                    _ => {}
                }
            }
        }
        Ok(twins)
    }
}
