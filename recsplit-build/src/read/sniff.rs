//! The format of a file whose name does not tell it, and signs that a file is not read as intended.

use super::column::ColumnKind;
use super::document::{Document, starts_as_json};
use super::request::{Format, Request};
use super::{comments, foreign};
use crate::Error;
use crate::audience::{DELIMITER, FORMAT, KEY, WHITESPACE, WORDS};

/// The lines that are looked at.
pub const SAMPLE: usize = 50;

pub fn format(request: &Request, document: &Document) -> Result<Format, Error> {
    let lines = || -> Vec<&str> {
        document.text.split('\n').filter_map(|it| request.text.content(it)).take(SAMPLE).collect()
    };
    let format = match request.known_format() {
        Some(format) => format,
        None => guess(request, document, &lines())?,
    };
    if format == Format::Delimited && request.format.is_none() && request.delimiter.is_none() {
        foreign::refuse_markup(document)?;
        foreign::refuse_named(request, document, &lines())?;
    }
    if matches!(format, Format::Words | Format::Delimited) && request.format.is_none() {
        comments::warn_of_lines(request, document);
    }
    Ok(format)
}

fn guess(request: &Request, document: &Document, lines: &[&str]) -> Result<Format, Error> {
    let (audience, columns) = (&document.audience, request.columns());
    let has_one_column =
        columns.iter().all(|it| matches!(it.0, ColumnKind::Number(1) | ColumnKind::Count(_)));
    let Some(&first) = lines.first() else {
        return Ok(if has_one_column { Format::Words } else { Format::Delimited });
    };
    let (start, settle) = (document.offset_of(first), audience.option(FORMAT));

    if let Some(json) = json(document, first) {
        if request.from_stdin || columns.iter().any(|it| matches!(it.0, ColumnKind::Name(_))) {
            return Ok(json);
        }
        document.warn(start, &format!("this looks like JSON, but is read as lines of text; set {settle}"));
        return Ok(if has_one_column { Format::Words } else { Format::Delimited });
    }
    foreign::check(request, document, lines)?;
    if !has_one_column {
        return Ok(Format::Delimited);
    }

    // Choosing the first column says that there are others, if the lines bear that out.
    let chosen = request.key.as_ref().is_some_and(|key| key.column.0 == ColumnKind::Number(1));
    let takes_commas = request.decimal_separator.is_none();
    if chosen && has_columns(lines, takes_commas) && cfg!(feature = "csv") {
        return Ok(Format::Delimited);
    }
    // Spaces belong to such keys.
    let has_spaces = request
        .key
        .as_ref()
        .is_some_and(|key| key.cell_type.list || key.cell_type.is_hex() && !key.cell_type.is_countable());
    let advice = match chosen {
        true if !has_spaces && lines.iter().all(|line| line.contains(' ')) => audience.option(WHITESPACE),
        true if lines.iter().all(|line| line.contains([',', ';', '|'])) => audience.option(DELIMITER),
        false if has_columns(lines, takes_commas && lines.len() > 2) => audience.option_for(KEY, 1),
        _ => return Ok(Format::Words),
    };
    let words = audience.option(WORDS.alone());
    document.warn(
        start,
        &format!("each whole line is a key; for its first cell set {advice}; or else set {words}"),
    );
    Ok(Format::Words)
}

/// Whether one of the lines has a tab, or else, if it `takes_commas`, all have as many commas, semicolons or bars.
pub fn has_columns(lines: &[impl AsRef<str>], takes_commas: bool) -> bool {
    let splits_evenly = |delimiter: char| {
        let mut counts = lines.iter().map(|line| line.as_ref().matches(delimiter).count());
        counts.next().is_some_and(|first| first > 0 && counts.all(|count| count == first))
    };
    lines.iter().any(|line| line.as_ref().contains('\t'))
        || takes_commas && [',', ';', '|'].into_iter().any(splits_evenly)
}

/// The kind of JSON that the text is.
#[cfg_attr(not(feature = "json"), allow(unused_variables))]
fn json(document: &Document, first_line: &str) -> Option<Format> {
    #[cfg(feature = "json")]
    let is_json = |text: &str| serde_json::from_str::<&serde_json::value::RawValue>(text).is_ok();
    #[cfg(not(feature = "json"))]
    let is_json = |_: &str| false;
    match starts_as_json(&document.text) {
        true if is_json(&document.text) => Some(Format::Json),
        true if is_json(first_line) => Some(Format::JsonLines),
        _ => None,
    }
}
