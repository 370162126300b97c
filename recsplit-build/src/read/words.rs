//! A word list, which has one column and no quoting.

use super::collect::Collector;
use super::column::{ColumnKind, Position};
use super::document::Document;
use super::raw_cell::{CellKind, RawCell};
use super::request::Request;
use crate::Error;
use crate::audience::{DELIMITER, FORMAT};
use recsplit_engine::keys::MAX_ROWS;

pub fn read(request: &Request, document: &Document, collector: &mut Collector<'_>) -> Result<(), Error> {
    let columns = request.columns();
    if let Some(column) =
        columns.iter().find(|it| !matches!(it.0, ColumnKind::Number(1) | ColumnKind::Count(_)))
    {
        let [format, delimiter] = [FORMAT, DELIMITER].map(|it| document.audience.option(it));
        let message =
            format!("a word list has only column 1, not {column}; for a table, set {format} or {delimiter}");
        return Err(Error::option(message).at(request.path.display()));
    }
    let (text, unfiltered) = (&document.text, request.filters.is_empty());
    // Before memory is spent on the rows.
    if unfiltered && text.len() > 2 * MAX_ROWS {
        if let Some(word) = text.split('\n').filter_map(|line| request.text.content(line)).nth(MAX_ROWS) {
            return Err(collector.too_many_rows(document.offset_of(word)));
        }
    }
    let mut cells = vec![RawCell::absent(0); request.selections().len()];
    let (cells, mut index) = (cells.as_mut_slice(), 0);
    for (line, text) in (1..).zip(text.split('\n')) {
        let Some(word) = request.text.content(text) else { continue };
        if unfiltered || collector.filtering.keeps(|_| Some(word)) {
            let (mut at, offset) = (0, document.offset_of(word));
            while at < cells.len() {
                cells[at] = RawCell { text: Some(word), offset, kind: CellKind::Plain };
                at += 1;
            }
            collector.row(Position { line, index }, cells, 1)?;
        }
        index += 1;
    }
    Ok(())
}
