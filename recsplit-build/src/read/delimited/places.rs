//! Where the chosen columns are in a record, and the cells that they give.

use super::doubts;
use super::records::{Cell, names};
use crate::Error;
use crate::audience::{RAGGED, SKIP_LINES, WHITESPACE};
use crate::read::column::{Column, ColumnKind};
use crate::read::document::Document;
use crate::read::raw_cell::{CellKind, RawCell};

/// Where a column is in a record, from 0.
#[derive(Clone, Copy)]
pub enum Place {
    Cell(usize),
    /// The first, and the one after the last.
    Span(usize, usize),
    Count,
}

impl Place {
    pub fn first(self) -> Option<usize> {
        match self {
            Self::Cell(first) | Self::Span(first, _) => Some(first),
            Self::Count => None,
        }
    }
}

pub fn find(
    document: &Document,
    columns: &[Column],
    header: Option<&[Cell<'_>]>,
) -> Result<Vec<Place>, Error> {
    let cells = header.unwrap_or(&[]);
    let (names, start) = (names(cells, columns.len()), cells.first().map_or(0, |it| it.offset));
    let place = |column: &Column| match (&column.0, header) {
        (ColumnKind::Count(_), _) => Ok(Place::Count),
        (&ColumnKind::Span(first, last), _) => Ok(Place::Span(first - 1, last)),
        (ColumnKind::Number(number), None) => Ok(Place::Cell(number - 1)),
        (ColumnKind::Number(_) | ColumnKind::Name(_), _) => {
            let found = column.find(&names).map_err(|message| document.error(start, message))?;
            let found = found.ok_or_else(|| missing(document, column, cells, true))?;
            if let Some((_, advice)) =
                column.as_name(&names, document.audience.is_command).filter(|it| it.0 != found)
            {
                document.warn(start, &format!("column {column} is counted from the left; {advice}"));
            }
            Ok(Place::Cell(found))
        }
    };
    columns.iter().map(place).collect()
}

/// The error for a column that `cells` lack, with the advice that applies.
pub fn missing(document: &Document, column: &Column, cells: &[Cell<'_>], is_header: bool) -> Error {
    let (audience, names) = (&document.audience, names(cells, 1));
    let mut advice = Vec::new();
    if let Some((_, quote)) = column.as_name(&names, audience.is_command) {
        advice.push(quote);
    } else if let Some((_, message)) = doubts::odd_space(cells).filter(|_| is_header) {
        advice.push(message);
    } else {
        if matches!(cells, [only] if only.text.contains(' ')) {
            advice.push(format!("if spaces part the columns, set {}", audience.option(WHITESPACE)));
        }
        if !is_header {
            advice.push(format!("if only later rows have it, set {}", audience.option(RAGGED)));
        }
        if is_header || cells.len() == 1 {
            advice.push(format!("if this is a title, set {}", audience.option(SKIP_LINES)));
        }
    }
    document.error(
        cells.first().map_or(0, |it| it.offset),
        format!("{}; {}", column.missing(&names), advice.join("; ")),
    )
}

pub fn raw<'c>(cell: &'c Cell<'_>) -> RawCell<'c> {
    RawCell { text: Some(&cell.text), offset: cell.offset, kind: CellKind::Plain }
}

/// An empty key must be quoted, so that a gap in the file is not taken for one.
fn is_key(cell: &Cell<'_>) -> bool {
    !cell.text.is_empty() || cell.quoted
}

pub fn push_keys<'c>(row: &mut Vec<RawCell<'c>>, place: Place, cells: &'c [Cell<'_>], end: usize) {
    match place {
        Place::Cell(at) => row.push(match cells.get(at) {
            Some(cell) if is_key(cell) => raw(cell),
            gap => RawCell::absent(gap.map_or(end, |cell| cell.offset)),
        }),
        Place::Span(first, after) => {
            row.extend(cells.iter().take(after).skip(first).filter(|it| is_key(it)).map(raw))
        }
        Place::Count => row.push(RawCell::absent(cells[0].offset)),
    }
}

/// The text of a span, from its first cell that is filled.
pub fn joined_key<'c>(
    document: &'c Document,
    (first, after): (usize, usize),
    cells: &'c [Cell<'_>],
    end: usize,
) -> RawCell<'c> {
    match (first..after.min(cells.len())).find(|&at| is_key(&cells[at])) {
        Some(first) => value(document, Place::Span(first, after), cells, end),
        None => RawCell::absent(end),
    }
}

pub fn value<'c>(document: &'c Document, place: Place, cells: &'c [Cell<'_>], end: usize) -> RawCell<'c> {
    let (first, after) = match place {
        Place::Cell(at) if at < cells.len() => return raw(&cells[at]),
        Place::Span(first, after) if first < cells.len() => (first, after.min(cells.len())),
        Place::Count => return RawCell::absent(cells[0].offset),
        _ => return RawCell::absent(end),
    };
    match cells[first + 1..after].iter().rfind(|cell| !cell.text.is_empty()) {
        None => raw(&cells[first]),
        Some(last) => {
            RawCell { text: Some(&document.text[cells[first].offset..last.end]), ..raw(&cells[first]) }
        }
    }
}

/// The cells of a span, without the empty ones at its end.
pub fn items<'c>(place: Place, cells: &'c [Cell<'_>]) -> Vec<RawCell<'c>> {
    let Place::Span(first, after) = place else { return Vec::new() };
    let end = cells.iter().take(after).rposition(|cell| !cell.text.is_empty()).map_or(0, |last| last + 1);
    cells[..end].iter().skip(first).map(raw).collect()
}
