//! The keys of a row that stands for a range: in one cell, or in a start and an end column.

use super::cell::CellType;
use super::column::ColumnKind;
use super::document::Document;
use super::parse::{self, Notation};
use super::request::Request;
use crate::audience::{RANGE_END, RANGE_TABLE, RANGES};
use crate::rows::Scalar;
use recsplit_engine::{quoted, ranges::SURROGATES};

/// Whether key `a` of this type comes before `b`.
pub fn is_less(cell_type: CellType, a: u128, b: u128) -> bool {
    if matches!(cell_type.scalar, Scalar::Int(int) if int.signed) { (a as i128) < b as i128 } else { a < b }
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
    let range = parse::range(text, cell_type, notation).or_else(lone)?;
    Some(match () {
        () if !request.reads_ranges() => {
            let (table, each) = (audience.option(RANGE_TABLE), audience.option(RANGES));
            Err(format!(
                "{} is a range; set {table}, or to store each key in it, {each}",
                quoted(text.as_bytes())
            ))
        }
        () => check(range, request, cell_type, notation)
            .map_err(|problem| format!("{} is a range that {problem}", quoted(text.as_bytes()))),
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
