//! CSV, TSV and other delimited text.

mod dialect;
mod records;

use super::collect::{CellKind, Collector, RawCell};
use super::document::Document;
use super::request::{ColumnKind, Request};
use crate::Error;
use crate::rows::Scalar;
use dialect::Dialect;
use recsplit_engine::quoted;

pub fn read(request: &Request, document: &Document, collector: &mut Collector<'_>) -> Result<(), Error> {
    let columns = collector.columns();
    let Dialect { mut records, header } = dialect::detect(request, document, &columns)?;
    let mut places = Vec::new();
    for column in &columns {
        places.push(match (&header, &column.0) {
            (None, ColumnKind::Number(number)) => number - 1,
            _ => {
                let header = header.as_deref().unwrap_or(&[]);
                let found = column.find(header).and_then(|found| {
                    found.ok_or_else(|| {
                        column.missing(header) + " (if this is a title, set the skip lines option)"
                    })
                });
                found.map_err(|message| document.error(header.first().map_or(0, |it| it.offset), message))?
            }
        });
    }
    // Without names or types, nothing would tell a header from a row.
    let mut may_be_header = header.is_none() && request.header.is_none();
    if may_be_header && collector.wanted().all(|it| it.cell_type.scalar == Scalar::Text) {
        let message =
            "the first row may be a header or data; choose columns by name, or set the header option";
        return Err(document.error(records.offset, message));
    }

    // Empty columns at the end must not hide a cell too many.
    let named = |header: &Vec<records::Cell<'_>>| header.iter().rposition(|cell| !cell.text.is_empty());
    let mut width =
        header.as_ref().map(|header| places.iter().copied().chain(named(header)).max().unwrap_or(0) + 1);
    let mut cells = Vec::new();
    while let Some(line) = records.read(&mut cells)? {
        if width.is_none() {
            if let Some(missing) = places.iter().position(|&place| place >= cells.len()) {
                return Err(document.error(cells[0].offset, columns[missing].missing(&cells)));
            }
        }
        let width = *width.get_or_insert(cells.len());
        let extra =
            if cells.len() > width { cells[width..].iter().find(|it| !it.text.is_empty()) } else { None };
        if let Some(extra) = extra {
            let message = format!(
                "the row has more than the {width} cells of the first, from {} on; quote a cell that holds the delimiter, or pass a title with the skip lines option",
                quoted(extra.text.as_bytes())
            );
            return Err(document.error(extra.offset, message));
        }
        let mut row = Vec::with_capacity(places.len());
        for &place in &places {
            row.push(match cells.get(place) {
                // An empty key must be quoted, so that a gap in the file is not taken for one.
                Some(cell) if row.is_empty() && cell.text.is_empty() && !cell.quoted => {
                    RawCell::absent(cell.offset)
                }
                Some(cell) => RawCell { text: Some(&cell.text), offset: cell.offset, kind: CellKind::Plain },
                None => RawCell::absent(records.offset - 1),
            });
        }
        match collector.row(line, &row) {
            Err(error) if may_be_header => {
                return Err(Error::input(format!(
                    "{error} (if this row is a header, set the header option)"
                )));
            }
            result => result?,
        }
        may_be_header = false;
    }
    Ok(())
}
