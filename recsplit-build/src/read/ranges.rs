//! The keys of a row that stands for a range: in one cell, or in a start and an end column.

use super::addresses;
use super::cell::{CellType, Spelling};
use super::column::ColumnKind;
use super::document::Document;
use super::parse::{self, Notation};
use super::request::Request;
use crate::audience::{RANGE_END, RANGE_TABLE, RANGES};
use crate::rows::Scalar;
use recsplit_engine::{quoted, ranges::SURROGATES};

/// How a name in UnicodeData.txt ends if its row starts a range.
pub const FIRST: &str = ", First>";

/// A key of this type, as a number that sorts as the keys do.
pub fn rank(cell_type: CellType, key: u128) -> u128 {
    if matches!(cell_type.scalar, Scalar::Int(int) if int.signed) { key ^ 1 << (u128::BITS - 1) } else { key }
}

pub fn is_less(cell_type: CellType, a: u128, b: u128) -> bool {
    rank(cell_type, a) < rank(cell_type, b)
}

/// The range in a cell that is not one key. `None` if it is no range either.
pub fn in_cell(
    text: &str,
    request: &Request,
    cell_type: CellType,
    notation: Notation<'_>,
) -> Option<Result<[u128; 2], String>> {
    let audience = notation.audience;
    // A range table leaves surrogates out, even a lone one.
    let lone = || {
        parse::range_end(text, cell_type, notation)
            .ok()
            .filter(|_| request.range_table)
            .map(|point| [point; 2])
    };
    let block = match (cell_type.spelling, cell_type.scalar) {
        (Spelling::Address, Scalar::Int(int)) => addresses::block(text, int).transpose().ok()?,
        _ => None,
    };
    let Some(range) = block.or_else(|| parse::range(text, cell_type, notation)).or_else(lone) else {
        return request.reads_ranges().then(|| bad_end(text, cell_type, notation)).flatten().map(Err);
    };
    Some(match () {
        () if !request.reads_ranges() && block.is_some() => Err(format!(
            "{} is a block of addresses; set {}",
            quoted(text.as_bytes()),
            audience.option(RANGE_TABLE)
        )),
        () if !request.reads_ranges() => {
            let (table, each) = (audience.option(RANGE_TABLE), audience.option(RANGES));
            Err(format!(
                "{} is a range; if it stands for both its ends and every key between, set {table}, or to store each of those keys, {each}",
                quoted(text.as_bytes())
            ))
        }
        () => check(range, request, cell_type, notation)
            .map_err(|problem| format!("{} is a range that {problem}", quoted(text.as_bytes()))),
    })
}

/// What is wrong with a cell that has a range's shape, and one end that is a key.
fn bad_end(text: &str, cell_type: CellType, notation: Notation<'_>) -> Option<String> {
    parse::cuts(text).find_map(|ends| {
        let (end, problem) = match ends.map(|end| parse::range_end(end.trim(), cell_type, notation)) {
            [Ok(_), Err(problem)] => (ends[1], problem),
            [Err(problem), Ok(_)] if !ends[0].is_empty() => (ends[0], problem),
            _ => return None,
        };
        let (range, is_open) = (quoted(text.as_bytes()), end.trim().is_empty());
        Some(match is_open {
            true => format!("{range} is a range with no end"),
            false => format!("{range} is a range whose end {} {problem}", quoted(end.as_bytes())),
        })
    })
}

/// Says what is wrong with a range, in words that follow "the range".
pub fn check(
    [first, last]: [u128; 2],
    request: &Request,
    cell_type: CellType,
    notation: Notation<'_>,
) -> Result<[u128; 2], String> {
    let has_surrogate =
        cell_type.scalar == Scalar::Char && (SURROGATES.contains(&first) || SURROGATES.contains(&last));
    if is_less(cell_type, last, first) {
        Err("runs backward".into())
    } else if has_surrogate && !request.range_table {
        let (why, option) = (parse::no_surrogates(notation.audience), notation.audience.option(RANGE_TABLE));
        Err(format!("has a surrogate at an end, and {why}; or to leave them out, set {option}"))
    } else {
        Ok([first, last])
    }
}

/// A span of two columns gives two keys, where its user may well have meant a start and an end.
pub fn warn_of_two_columns(request: &Request, document: &Document) {
    let Some(ColumnKind::Span(first, last)) = request.key.as_ref().map(|key| &key.column.0) else { return };
    if request.reads_ranges() && !request.joined_key && last - first == 1 {
        let option = document.audience.option(RANGE_END);
        let message = format!(
            "columns {first} and {last} give a key each, and none between them; if they are the ends of a range, make \
             column {first} the key, and give column {last} to {option}"
        );
        document.warn(0, &message);
    }
}

/// Likewise for two numbers in an array of JSON's.
pub fn warn_of_two_numbers(document: &Document, offset: usize) {
    let option = document.audience.option(RANGE_END);
    let message = format!(
        "these numbers give a key each, and none between them; if they are the ends of a range, make the first the key \
         with a pointer that ends in /0, and give the second to {option}"
    );
    document.warn(offset, &message);
}

/// Only the reader of delimited text joins a First row and a Last row.
pub fn warn_of_first_rows(request: &Request, document: &Document) {
    if let Some(at) = request.has_countable_key().then(|| document.text.find(FIRST)).flatten() {
        document.warn(
            at,
            "this row starts a range, but in JSON it is one key; write the range in the key, as \"a..b\"",
        );
    }
}
