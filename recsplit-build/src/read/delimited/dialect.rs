//! Finds the delimiter and the header, from the first lines.

use super::records::{Cell, Records};
use crate::Error;
use crate::read::document::Document;
use crate::read::request::{Column, ColumnKind, Request};

/// The records that are looked at.
const SAMPLE: usize = 50;

pub struct Dialect<'a> {
    /// The records after the header.
    pub records: Records<'a>,
    pub header: Option<Vec<Cell<'a>>>,
}

/// The first records under one delimiter.
struct Sample<'a> {
    delimiter: u8,
    /// Each record, and the offset after it.
    records: Vec<(Vec<Cell<'a>>, usize)>,
    /// Why there are no more.
    error: Option<Error>,
}

pub fn detect<'a>(
    request: &'a Request,
    document: &'a Document,
    columns: &[Column],
) -> Result<Dialect<'a>, Error> {
    let (declared, start) = declared_delimiter(&document.text);
    let usual = match request.extension().as_str() {
        "tsv" | "tab" => *b"\t,;|",
        "psv" => *b"|,\t;",
        _ => *b",\t;|",
    };
    let delimiters = request.delimiter.map(|it| it as u8).or(declared).map_or(usual.to_vec(), |it| vec![it]);
    let mut samples: Vec<Sample<'a>> =
        delimiters.into_iter().map(|it| sample(request, document, it, start)).collect();

    let names: Vec<&Column> = columns.iter().filter(|it| matches!(it.0, ColumnKind::Name(_))).collect();
    let (chosen, header) = if names.is_empty() {
        let chosen = by_widths(document, &samples, start)?;
        (chosen, (request.header == Some(true)).then(|| below_title(&samples[chosen])))
    } else if request.header == Some(false) {
        return Err(Error::option("columns can be chosen by name only if there is a header")
            .at(document.place(start)));
    } else {
        let (chosen, header) = by_names(&samples, &names);
        (chosen, Some(header))
    };

    let Sample { delimiter, mut records, error } = samples.swap_remove(chosen);
    let (header, start) = match header {
        None => (None, start),
        Some(header) if header < records.len() => {
            let (cells, end) = records.swap_remove(header);
            (Some(cells), end.min(document.text.len()))
        }
        Some(_) => {
            return Err(
                error.unwrap_or_else(|| document.error(start, "the file is empty, but should have a header"))
            );
        }
    };
    Ok(Dialect { records: Records::new(request, document, delimiter, start), header })
}

/// Excel's first line `sep=;`, and the offset after it.
fn declared_delimiter(text: &str) -> (Option<u8>, usize) {
    let first = text.split_inclusive('\n').next().unwrap_or("");
    match first.trim_end_matches('\n').trim_matches('"').as_bytes() {
        [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', delimiter, rest @ ..]
            if delimiter.is_ascii() && rest.iter().all(|it| it == delimiter || *it == b' ') =>
        {
            (Some(*delimiter), first.len())
        }
        _ => (None, 0),
    }
}

fn sample<'a>(request: &'a Request, document: &'a Document, delimiter: u8, start: usize) -> Sample<'a> {
    let mut reader = Records::new(request, document, delimiter, start);
    let mut sample = Sample { delimiter, records: Vec::new(), error: None };
    while sample.records.len() < SAMPLE {
        let mut cells = Vec::new();
        match reader.read(&mut cells) {
            Ok(Some(_)) => sample.records.push((cells, reader.offset)),
            end => {
                sample.error = end.err();
                break;
            }
        }
    }
    sample
}

/// The sample and the record that have the most of the names, and of those the first. The records
/// above it are a title.
fn by_names(samples: &[Sample<'_>], names: &[&Column]) -> (usize, usize) {
    let mut best = (0, 0);
    let mut best_score = None;
    for (which, sample) in samples.iter().enumerate() {
        for (number, (cells, _)) in sample.records.iter().enumerate() {
            let found = names.iter().filter(|name| name.find(cells) != Ok(None)).count();
            // One name alone may be a row's cell, and the rows above it must not pass for a title.
            let is_title = |(above, _): &(Vec<Cell<'_>>, usize)| {
                filled(above) < filled(cells) || above[0].text.contains(' ')
            };
            let score = Some((found, found == names.len() || filled(cells) > 1, std::cmp::Reverse(number)));
            if score > best_score && (found > 1 || sample.records[..number].iter().all(is_title)) {
                (best, best_score) = ((which, number), score);
            }
        }
    }
    best
}

fn filled(cells: &[Cell<'_>]) -> usize {
    cells.iter().filter(|cell| !cell.text.is_empty()).count()
}

/// The first record with several cells, if there is one: those above it are a title.
fn below_title(sample: &Sample<'_>) -> usize {
    let is_table = |(cells, _): &(Vec<Cell<'_>>, usize)| filled(cells) > 1;
    let first = sample.records.iter().position(is_table).unwrap_or(0);
    // One ragged row in a file of one column is an error to report, not a header.
    let rest = &sample.records[first..];
    if rest.len() > first && rest.iter().all(|(cells, _)| cells.len() > 1) { first } else { 0 }
}

/// The sample whose records have the same number of cells, and several.
fn by_widths(document: &Document, samples: &[Sample<'_>], start: usize) -> Result<usize, Error> {
    let widths = |which: usize| {
        samples[which].records[below_title(&samples[which])..].iter().map(|(cells, _)| cells.len())
    };
    let splits = |&which: &usize| widths(which).next().is_some_and(|first| first > 1);
    let even = |&which: &usize| samples[which].error.is_none() && widths(which).min() == widths(which).max();
    let mut candidates: Vec<usize> = (0..samples.len()).filter(splits).filter(even).collect();
    // Tabs are hardly ever part of a cell.
    if let Some(&tab) = candidates.iter().find(|&&which| samples[which].delimiter == b'\t') {
        candidates = vec![tab];
    }
    match candidates[..] {
        [] => Ok((0..samples.len())
            .find(splits)
            .filter(|&which| widths(which).all(|width| width > 1))
            .unwrap_or(0)),
        [only] => Ok(only),
        [a, b, ..] => {
            let [a, b] = [a, b].map(|which| samples[which].delimiter as char);
            Err(document.error(
                start,
                format!("both {a:?} and {b:?} could separate the cells; set the delimiter option"),
            ))
        }
    }
}
