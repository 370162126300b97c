//! Reading data files: bytes, to text, to cells, to typed rows.

mod cell;
mod collect;
#[cfg(feature = "csv")]
mod delimited;
mod document;
mod fields;
#[cfg(feature = "json")]
mod json;
mod parse;
mod request;
pub mod text;

#[cfg(feature = "cli")]
pub use cell::CellType;
pub use cell::{Cell, Hex, KeyCell};
pub use request::{Column, Format, Request, Selection};

use crate::Error;
use crate::rows::Rows;
use collect::{CellKind, Collector, RawCell};
use document::Document;
use request::ColumnKind;

/// Reads the rows of the table `name`.
pub fn rows(request: &Request, name: &str) -> Result<Rows<'static>, Error> {
    let format = request.check().map_err(|error| error.at(request.path.display()))?;
    let document = Document::read(&request.path, &request.text, format != Format::Json)?;
    let mut collector = Collector::new(request, &document, name)?;
    match format {
        Format::Words => words(request, &document, &mut collector)?,
        #[cfg(feature = "csv")]
        Format::Delimited => delimited::read(request, &document, &mut collector)?,
        #[cfg(feature = "json")]
        Format::Json => json::read(request, &document, &mut collector)?,
        #[cfg(feature = "json")]
        Format::JsonLines => json::read_lines(request, &document, &mut collector)?,
        #[cfg(not(all(feature = "csv", feature = "json")))]
        _ => {
            let feature = if format == Format::Delimited { "csv" } else { "json" };
            return Err(Error::option(format!(
                "reading this needs the feature `{feature}` of recsplit-build"
            ))
            .at(request.path.display()));
        }
    }
    let (keys, values, offsets) = collector.finish();
    let place = move |row: usize| document.place(offsets[row] as usize);
    Ok(Rows::new(std::borrow::Cow::Owned(keys), std::borrow::Cow::Owned(values), Box::new(place)))
}

/// A word list has one column, and no quoting.
fn words(request: &Request, document: &Document, collector: &mut Collector<'_>) -> Result<(), Error> {
    if let Some(column) = collector.columns().iter().find(|column| column.0 != ColumnKind::Number(1)) {
        let message = format!(
            "a word list has only column 1, not {column}; for a table, set the format or the delimiter"
        );
        return Err(Error::option(message).at(request.path.display()));
    }
    let mut cells = vec![RawCell::absent(0); collector.columns().len()];
    for (line, text) in (1..).zip(document.text.split('\n')) {
        if let Some(word) = request.text.content(text) {
            let (mut at, offset) = (0, document.offset_of(word));
            while at < cells.len() {
                cells[at] = RawCell { text: Some(word), offset, kind: CellKind::Plain };
                at += 1;
            }
            collector.row(line, &cells)?;
        }
    }
    Ok(())
}
