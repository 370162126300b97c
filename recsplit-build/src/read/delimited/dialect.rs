//! Finds the delimiter and the header, from the first lines.

use super::records::{self, Cell, Records};
use crate::Error;
use crate::audience::{DELIMITER, HEADER};
use crate::read::column::{Column, ColumnKind};
use crate::read::document::Document;
use crate::read::names::Names;
use crate::read::request::{Delimiter, Request};

/// The records that are looked at.
const SAMPLE: usize = 50;

pub struct Dialect<'a> {
    /// The records after the header.
    pub records: Records<'a>,
    pub header: Option<Vec<Cell<'a>>>,
    /// The first of those records.
    pub sample: Vec<Vec<Cell<'a>>>,
}

/// The first records under one delimiter.
struct Sample<'a> {
    delimiter: Delimiter,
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
    let byte = |byte: u8| Delimiter::Char(byte.into());
    let delimiters = request.delimiter.or(declared.map(byte)).map_or(usual.map(byte).to_vec(), |it| vec![it]);
    let mut samples: Vec<Sample<'a>> =
        delimiters.into_iter().map(|it| sample(request, document, it, start)).collect();

    let names: Vec<&Column> = columns.iter().filter(|it| matches!(it.0, ColumnKind::Name(_))).collect();
    let (chosen, header) = if names.is_empty() {
        let needs_several =
            columns.iter().any(|it| !matches!(it.0, ColumnKind::Number(1) | ColumnKind::Count(_)));
        let chosen = by_widths(&samples, usual[0] != b',', needs_several).map_err(|[a, b]| {
            document.error(
                start,
                format!(
                    "both {:?} and {:?} could separate the cells; set {}",
                    char::from(usual[a]),
                    char::from(usual[b]),
                    document.audience.option(DELIMITER)
                ),
            )
        })?;
        (chosen, (request.header == Some(true)).then_some(0))
    } else if request.header == Some(false) {
        return Err(Error::option(format!(
            "columns can be chosen by name only if there is a header; check {}",
            document.audience.option(HEADER)
        ))
        .at(document.place(start)));
    } else {
        let (chosen, header) = by_names(&samples, &names);
        (chosen, Some(header))
    };

    let Sample { delimiter, mut records, error } = samples.swap_remove(chosen);
    let (header, start) = match header {
        None => (None, start),
        Some(header) if header < records.len() => {
            records.drain(..header);
            let (cells, end) = records.remove(0);
            (Some(cells), end.min(document.text.len()))
        }
        Some(_) => {
            return Err(
                error.unwrap_or_else(|| document.error(start, "the file is empty, but should have a header"))
            );
        }
    };
    let sample = records.into_iter().map(|(cells, _)| cells).collect();
    Ok(Dialect { records: Records::new(request, document, delimiter, start), header, sample })
}

/// Excel's first line `sep=;`, and the offset after it.
fn declared_delimiter(text: &str) -> (Option<u8>, usize) {
    let blank = text.len() - text.trim_start_matches('\n').len();
    let first = text[blank..].split_inclusive('\n').next().unwrap_or("");
    match first.trim_end_matches('\n').trim_matches('"').as_bytes() {
        [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', delimiter, rest @ ..]
            if delimiter.is_ascii() && rest.iter().all(|it| it == delimiter || *it == b' ') =>
        {
            (Some(*delimiter), blank + first.len())
        }
        _ => (None, 0),
    }
}

fn sample<'a>(
    request: &'a Request,
    document: &'a Document,
    delimiter: Delimiter,
    start: usize,
) -> Sample<'a> {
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
            let found = count_found(names, &records::names(cells, names.len()));
            // One name alone may be a row's cell, and the rows above it must not pass for a title.
            let width = filled(cells);
            let is_title = |(above, _): &(Vec<Cell<'_>>, usize)| {
                filled(above) < width || number == 1 && filled(above) == 1
            };
            // The row to complain of, if a no-break space hides the names.
            let odd = cells.iter().filter(|cell| cell.has_odd_space());
            let words = odd.flat_map(|cell| cell.text.split_whitespace()).map(Into::into).collect();
            let has_hidden = count_found(names, &Names::new(words, names.len())) > 0;
            let score = Some((
                found,
                has_hidden && found == 0,
                found == names.len() || width > 1,
                std::cmp::Reverse(number),
            ));
            if score > best_score && (found > 1 || sample.records[..number].iter().all(is_title)) {
                (best, best_score) = ((which, number), score);
            }
        }
    }
    best
}

fn count_found(wanted: &[&Column], names: &Names<'_>) -> usize {
    wanted.iter().filter(|name| name.find(names) != Ok(None)).count()
}

fn filled(cells: &[Cell<'_>]) -> usize {
    cells.iter().filter(|cell| !cell.text.is_empty()).count()
}

/// Chooses a delimiter without names to go by, or gives two that it cannot choose between.
///
/// The first sample has the usual one, which is `certain` if the file's extension names it.
fn by_widths(samples: &[Sample<'_>], certain: bool, needs_several: bool) -> Result<usize, [usize; 2]> {
    let widths = |which: usize| samples[which].records.iter().map(|(cells, _)| cells.len());
    let usual_occurs = widths(0).any(|width| width > 1);
    if certain && (usual_occurs || !needs_several) {
        return Ok(0);
    }
    let splitting: Vec<usize> = (0..samples.len()).filter(|&which| widths(which).next() > Some(1)).collect();
    let is_even =
        |&which: &usize| samples[which].error.is_none() && widths(which).min() == widths(which).max();
    let even: Vec<usize> = splitting.iter().copied().filter(is_even).collect();
    match (&even[..], &splitting[..]) {
        (&[only], _) => Ok(only),
        (&[a, b, ..], _) | (_, &[a, b, ..]) => Err([a, b]),
        (_, &[only]) if only == 0 || needs_several && !usual_occurs => Ok(only),
        (_, &[other]) => Err([0, other]),
        (_, []) => Ok(0),
    }
}
