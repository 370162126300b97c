//! Reading data files: bytes, to text, to cells, to typed rows.

mod addresses;
mod cell;
mod collect;
mod column;
mod comments;
#[cfg(feature = "csv")]
mod delimited;
mod document;
mod encoding;
#[cfg_attr(not(any(feature = "csv", feature = "json")), allow(dead_code))]
mod ends;
mod fields;
mod filtering;
pub mod flags;
mod foreign;
mod formats;
#[cfg(feature = "json")]
mod json;
mod keys;
mod lists;
mod literal;
#[cfg(any(feature = "csv", feature = "json"))]
mod names;
mod parse;
mod ranges;
mod raw_cell;
mod replacing;
mod request;
pub mod sniff;
pub mod text;
mod values;
mod words;

pub use cell::{Cell, Hex, KeyCell};
#[cfg(feature = "cli")]
pub use cell::{CellType, Spelling};
pub use column::Column;
pub use request::{Delimiter, Filter, Format, Request, Selection};

use crate::Error;
use crate::audience::{Audience, JOINED_KEY, JOINED_SPAN};
use crate::rows::{Origin, Rows};
use collect::Collector;
use document::Document;
use keys::{Collected, Places};
use recsplit_engine::keys::Literal;
use replacing::Replacing;
use std::borrow::Cow;

/// Reads the rows of the table `name`.
pub fn rows(request: &Request, name: &str, audience: &Audience) -> Result<Rows<'static>, Error> {
    request.check(audience).map_err(|error| error.at(request.path.display()))?;
    let document = Document::read(request, audience)?;
    let request = &literal::resolve(request, &document);
    ranges::warn_of_two_columns(request, &document);
    let selections = request.selections();
    let replacing = Replacing::new(&request.replacements);
    let mut collector = Collector::new(request, &selections, &replacing, &document, name)?;
    let format = sniff::format(request, &document)?;
    formats::read(format, request, &document, &mut collector)?;
    if matches!(format, Format::Json | Format::JsonLines) {
        ranges::warn_of_first_rows(request, &document);
    }
    let advice_on_duplicates = advice_on_duplicates(request, format, &collector, audience);
    let (keys, values) = collector.finish();
    replacing.warn_of_unseen(&document);
    let Collected { keys, value_rows, ranges, places } = keys.finish();
    let origin =
        Box::new(InFile { document, places, advice_on_duplicates, key_type: selections[0].cell_type });
    Ok(Rows { keys: Cow::Owned(keys), ranges, values: Cow::Owned(values), value_rows, origin })
}

/// Keys that repeat may be the words of longer ones, and ranges that overlap may be meant without their ends.
fn advice_on_duplicates(
    request: &Request,
    format: Format,
    collector: &Collector<'_>,
    audience: &Audience,
) -> Option<String> {
    if format == Format::Delimited && request.has_span_of_keys() && !request.joined_key {
        Some(format!(
            "each cell of the span is a key; if together they are one, set {}",
            audience.option(JOINED_KEY)
        ))
    } else if let Some(column) = collector.cut_key {
        Some(format!("if a key goes on in the next cells, set {}", audience.option_for(JOINED_SPAN, column)))
    } else {
        collector.keys.do_ranges_touch().then(|| {
            "a range includes its last key; if the file gives the key after it, make each end one less".into()
        })
    }
}

struct InFile {
    document: Document,
    places: Places,
    advice_on_duplicates: Option<String>,
    key_type: cell::CellType,
}

impl Origin for InFile {
    fn place(&self, row: usize) -> String {
        self.document.place(self.places.offset(row))
    }

    fn place_of_range(&self, row: usize) -> String {
        self.document.place(self.places.offset_of_range(row))
    }

    fn spelling(&self, row: usize, value: String) -> String {
        self.places.spelling(row, &self.document.text, value)
    }

    fn written(&self, key: &Literal<'_>) -> String {
        match (key, self.key_type.spelling) {
            (&Literal::Int(number, int), cell::Spelling::Address) => addresses::written(number, int),
            _ => key.source(),
        }
    }

    fn advice_on_duplicates(&self) -> Option<String> {
        self.advice_on_duplicates.clone()
    }
}
