//! Signs, in the first rows, that they are not what they are taken for.

use super::records::Cell;
use crate::Error;
use crate::audience::HEADER;
use crate::read::document::Document;
use crate::read::request::{Delimiter, Request, Selection};
use crate::rows::Scalar;
use recsplit_engine::quoted;

/// Refuses a first row that may as well be a header, where no option says which it is.
pub fn check_first_row(
    document: &Document,
    selections: &[Selection],
    sample: &[Vec<Cell<'_>>],
    start: usize,
) -> Result<(), Error> {
    let option = document.audience.option(HEADER);
    let message = format!("the first row may be a header or data; choose columns by name, or set {option}");
    // Without names or types, nothing would tell a header from a row.
    if selections
        .iter()
        .all(|it| it.cell_type.scalar == Scalar::Text && !it.cell_type.is_hex() || it.column.is_count())
    {
        return Err(document.error(start, message));
    }
    // Nor do types, where the names are numbers.
    let Some((first, others @ [_, ..])) = sample.split_first() else { return Ok(()) };
    let numbers =
        |cells: &[Cell<'_>]| cells.iter().filter_map(|it| it.text.parse::<i32>().ok()).collect::<Vec<i32>>();
    let are_years =
        |numbers: &[i32]| !numbers.is_empty() && numbers.iter().all(|it| (1800..=2200).contains(it));
    let count_up = |numbers: &[i32]| {
        numbers.len() > 2 && numbers.windows(2).all(|it| it[0].checked_add(1) == Some(it[1]))
    };
    let alone = |test: &dyn Fn(&[i32]) -> bool| {
        test(&numbers(first)) && !others.iter().any(|row| test(&numbers(row)))
    };
    let names = numbers(first);
    if alone(&are_years)
        && names.len() > 1
        && names.windows(2).all(|it| (1..=10).contains(&it[0].abs_diff(it[1])))
    {
        return Err(document.error(start, message));
    } else if alone(&are_years) || alone(&count_up) {
        document.warn(start, &format!("the first row is read as data, but may be a header; set {option}"));
    }
    Ok(())
}

/// Whether runs of the delimiter seem to align the columns, and so to shift those at `used`.
pub fn is_aligned(request: &Request, delimiter: Delimiter, sample: &[Vec<Cell<'_>>], used: &[usize]) -> bool {
    let is_gap = |cell: &Cell<'_>| cell.text.is_empty() && !cell.quoted;
    let shifts = |row: &Vec<Cell<'_>>| {
        let last = row.iter().rposition(|cell| !is_gap(cell)).unwrap_or(0);
        row[..last].iter().position(is_gap).is_some_and(|gap| used.iter().any(|&at| at >= gap))
    };
    // A table with gaps has rows of one width, and no column of nothing.
    let is_grid = sample.iter().all(|row| row.len() == sample[0].len())
        && !used.iter().any(|&at| sample.iter().all(|row| row.get(at).is_some_and(is_gap)));
    match delimiter {
        Delimiter::Char(' ') => sample.iter().any(shifts),
        Delimiter::Char('\t') => request.delimiter.is_none() && !is_grid && sample.iter().any(shifts),
        _ => false,
    }
}

/// What to say of a header with a no-break space or the like, and where.
pub fn odd_space(header: &[Cell<'_>]) -> Option<(usize, String)> {
    let cell = header.iter().find(|cell| cell.has_odd_space())?;
    let name = quoted(cell.text.as_bytes());
    Some((
        cell.offset,
        format!(
            "{name} is one name, as it has a no-break space or the like; if a plain space is meant, replace it"
        ),
    ))
}
