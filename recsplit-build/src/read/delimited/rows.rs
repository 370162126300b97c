//! From records to the cells that were asked for.

use super::defaults::Defaults;
use super::dialect::{self, Dialect};
use super::doubts;
use super::first_last::FirstLast;
use super::places::{self, Place, joined_key, missing, push_keys, value};
use super::records::{Cell, names};
use crate::Error;
use crate::audience::{HEADER, JOINED_SPAN, RAGGED, VALUE_SPAN, WHITESPACE};
use crate::read::collect::Collector;
use crate::read::column::{Column, Position};
use crate::read::document::Document;
use crate::read::ends::Other;
use crate::read::raw_cell::{CellKind, RawCell};
use crate::read::request::{Delimiter, Request, Selection};
use crate::rows::Scalar;
use recsplit_engine::quoted;
use std::collections::HashSet;

pub fn read(request: &Request, document: &Document, collector: &mut Collector<'_>) -> Result<(), Error> {
    let (selections, columns) = (request.selections(), request.columns());
    let Dialect { mut records, header, sample } = dialect::detect(request, document, &columns)?;
    let places = places::find(document, &columns, header.as_deref())?;
    let firsts: Vec<usize> = places.iter().filter_map(|place| place.first()).collect();
    let is_aligned = doubts::is_aligned(request, records.delimiter, &sample, &firsts);
    // One column of a file that was first taken for a word list has no header, as that has none.
    let is_list = request.known_format().is_none() && firsts.iter().all(|&first| first == 0);
    let mut may_be_header = header.is_none() && request.header.is_none() && !is_list;
    if may_be_header {
        // A number past the row's end that the row holds is surely meant as a name.
        let first = sample.first().map_or(&[][..], Vec::as_slice);
        let names = names(first, columns.len());
        let is_name = |it: &&Column| it.find(&names) == Ok(None) && it.as_name(&names, false).is_some();
        if let Some(column) = columns.iter().find(is_name) {
            return Err(missing(document, column, first, false));
        }
        doubts::check_first_row(document, &selections, &sample, records.offset)?;
    }
    if is_aligned {
        let advice = document.audience.option(WHITESPACE);
        let message =
            format!("each tab or space ends a cell here; if they only align the columns, set {advice}");
        document.warn(records.offset, &message);
    }
    // The names after such a space would stand over the wrong columns.
    let is_narrow = |header: &&[Cell<'_>]| {
        records.delimiter == Delimiter::Whitespace && sample.iter().all(|row| row.len() > header.len())
    };
    if let Some((offset, message)) = header.as_deref().filter(is_narrow).and_then(doubts::odd_space) {
        document.warn(offset, &message);
    }

    let is_ragged =
        request.ragged || is_list || places.iter().any(|place| matches!(place, Place::Span(_, usize::MAX)));
    // Empty columns at the end must not hide a cell too many.
    let named = |header: &Vec<Cell<'_>>| header.iter().rposition(|cell| !cell.text.is_empty());
    let mut width =
        header.as_ref().map(|header| firsts.iter().copied().chain(named(header)).max().unwrap_or(0) + 1);
    let (selected, filtered) = places.split_at(selections.len());
    let (mut cells, mut rows, mut widest, mut has_empty_row) = (Vec::new(), 0, 0, false);
    let after_key = match (selected[0], selections[0].cell_type.scalar) {
        (Place::Cell(key), Scalar::Text) if is_ragged && !firsts.contains(&(key + 1)) => Some(key + 1),
        _ => None,
    };
    let spans: Vec<usize> = (1..selections.len()).filter(|&at| selections[at].is_span_of_items()).collect();
    let mut first_last = FirstLast::new(request, document);
    let (start, is_read): (usize, HashSet<usize>) = (records.offset, firsts.iter().copied().collect());
    // The columns of lists that the delimiter would cut, with no column after them that is read or named.
    let cuts_lists = match (records.delimiter, request.list_separator.as_deref()) {
        (Delimiter::Whitespace, separator) => separator.is_none_or(|it| it.trim().is_empty()),
        (Delimiter::Char(delimiter), separator) => separator.unwrap_or(" ").chars().eq([delimiter]),
    };
    let open_list = |(selection, &place): (&Selection, &Place)| {
        let Place::Cell(at) = place else { return None };
        let is_last =
            !is_read.contains(&(at + 1)) && header.as_ref().is_none_or(|header| named(header) <= Some(at));
        (cuts_lists && is_last && selection.cell_type.list).then_some(at)
    };
    let open_lists: Vec<usize> = selections.iter().zip(selected).filter_map(open_list).collect();
    records.keeps_quoted_blanks = true;
    while let Some(line) = records.read(&mut cells)? {
        if records.is_blank && cells.len() > 1 {
            // Programs that quote every cell write blank rows so.
            if has_empty_row || !takes_empty_row(&selections, selected[0], &cells) {
                continue;
            }
            has_empty_row = true;
        } else if header.as_deref().is_some_and(|header| repeats(header, &cells)) {
            continue;
        }
        let position = Position { line, index: rows };
        rows += 1;
        if cells.len() > widest {
            widest = cells.len();
        }
        if let Some(at) = after_key {
            if cells.len() > at && !cells[at].text.is_empty() {
                collector.cut_key = Some(at);
            }
        }
        if first_last.as_mut().is_some_and(|rows| rows.closes(&cells)) {
            collector.reach(position, value(document, selected[0], &cells, records.offset - 1))?;
        }
        let text = |filter: usize| cells.get(filtered[filter].first()?).map(|cell| &*cell.text);
        if !filtered.is_empty() && !collector.filtering.keeps(text) {
            continue;
        }
        if !is_ragged {
            check_width(document, &columns, &places, &cells, &mut width)?;
        }
        for &at in &open_lists {
            if let Some(next) = cells.get(at + 1).filter(|next| !next.text.is_empty()) {
                collector.reader.cutter.may_go_on(next.offset, at + 1);
            }
        }
        let lists: Vec<(usize, Vec<RawCell<'_>>)> = if spans.is_empty() {
            Vec::new()
        } else {
            spans.iter().map(|&at| (at, places::items(selected[at], &cells))).collect()
        };
        let mut row = Vec::with_capacity(selected.len());
        match selected[0] {
            Place::Span(first, after) if request.joined_key => {
                row.push(joined_key(document, (first, after), &cells, records.offset - 1));
            }
            place => push_keys(&mut row, place, &cells, records.offset - 1),
        }
        let (keys, before) = (row.len(), collector.keys.count);
        for &place in &selected[1..] {
            row.push(value(document, place, &cells, records.offset - 1));
        }
        for (at, items) in &lists {
            if !items.is_empty() || !selections[*at].cell_type.optional {
                (row[keys + at - 1].text, row[keys + at - 1].kind) = (None, CellKind::Items(items));
            }
        }
        match collector.row(position, &row, keys) {
            Err(error) if may_be_header => {
                let option = document.audience.option(HEADER);
                return Err(Error::new(
                    error.kind(),
                    format!("{error}; if this row is a header, set {option}"),
                ));
            }
            result => result?,
        }
        may_be_header = false;
        if let (Some(rows), true) = (&mut first_last, collector.keys.count > before) {
            let values = row[keys..].iter().filter_map(|cell| cell.text);
            rows.open(&cells, values.map(|text| collector.replacement(text).unwrap_or(text)));
        }
        if let (Some(_), Place::Cell(key)) = (&collector.ends, selected[0]) {
            let name = |at: usize| header.as_ref().and_then(|header| Some(&*header.get(at)?.text));
            let unread = cells.iter().enumerate().filter(|(at, _)| !is_read.contains(at));
            collector.may_end(
                before,
                unread.map(|(at, cell)| Other {
                    number: at + 1,
                    name: name(at),
                    is_next: at == key + 1,
                    cell: places::raw(cell),
                }),
            );
        }
    }
    first_last.map(|mut rows| rows.closes(&[]));
    let unseen = places.iter().position(|place| place.first() >= Some(widest));
    if let (Some(unseen), Some(first), None) = (unseen, sample.first(), &header) {
        return Err(missing(document, &columns[unseen], first, false));
    }
    if request.unicode_defaults || request.has_code_points_first() && document.text.contains('@') {
        records.seek(start, 0);
        Defaults { request, document, records, values: &selected[1..], filters: filtered }
            .read(collector, rows)?;
    }
    Ok(())
}

/// `width` is that of the header, or else of the first row.
fn check_width(
    document: &Document,
    columns: &[Column],
    places: &[Place],
    cells: &[Cell<'_>],
    width: &mut Option<usize>,
) -> Result<(), Error> {
    let Some(width) = *width else {
        *width = Some(cells.len());
        let lacking = places.iter().position(|place| matches!(*place, Place::Cell(at) if at >= cells.len()));
        return lacking.map_or(Ok(()), |at| Err(missing(document, &columns[at], cells, false)));
    };
    if cells.len() <= width {
        return Ok(());
    }
    let Some(extra) = cells[width..].iter().find(|cell| !cell.text.is_empty()) else { return Ok(()) };
    let mut message = format!(
        "the row has more than the {width} cells of the first, from {} on",
        quoted(extra.text.as_bytes())
    );
    if document.text[..extra.offset].trim_end_matches(' ').ends_with([',', ';', '|']) {
        message += "; if the delimiter is part of a cell, quote that cell";
    }
    let [key, value, ragged] =
        [JOINED_SPAN, VALUE_SPAN, RAGGED].map(|it| document.audience.option_for(it, width));
    message += &format!(
        "; if column {width} goes on to the end of the row, set {key} or {value}; or else set {ragged}"
    );
    Err(document.error(extra.offset, message))
}

/// As where two files were joined. A lone name may as well be a key.
fn repeats(header: &[Cell<'_>], cells: &[Cell<'_>]) -> bool {
    header.len() > 1 && cells.len() > 1 && header[0].text.len() == cells[0].text.len() && {
        let filled = |cells: &[Cell<'_>]| cells.iter().rposition(|cell| !cell.text.is_empty());
        filled(header) > Some(0)
            && filled(header) == filled(cells)
            && header.iter().zip(cells).all(|(a, b)| a.text == b.text)
    }
}

/// Whether a row of empty cells is the entry of the key `""`.
fn takes_empty_row(selections: &[Selection], key: Place, cells: &[Cell<'_>]) -> bool {
    let may_be_empty = |it: &Selection| {
        it.cell_type.scalar == Scalar::Text
            || it.cell_type.optional
            || it.cell_type.list
            || it.column.is_count()
    };
    matches!(key, Place::Cell(at) if cells.get(at).is_some_and(|cell| cell.quoted))
        && selections.iter().all(may_be_empty)
}
