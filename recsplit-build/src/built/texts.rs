//! The strings among packed values. Each is stored once, in whichever rows and fields it stands.

use crate::rows::{Field, Scalar};
use crate::{Error, ErrorKind};
use recsplit_engine::keys::{Strings, gather};
use recsplit_engine::signatures::first_equal_strings;
use recsplit_engine::store::{Column, Pool};

/// Which string of the pool each entry has.
pub enum TextCells {
    /// Every entry has a new one, so they follow each other from this one on.
    From(usize),
    Numbered(Column),
}

/// The pool of the given rows, and the cells of each field of text.
pub fn pack(fields: &[Field], rows: &[u32]) -> Result<(Option<Pool>, Vec<TextCells>), Error> {
    const UNSEEN: u32 = u32::MAX;
    let columns: Vec<&Strings> =
        fields.iter().filter(|it| it.scalar == Scalar::Text).map(|it| &it.texts).collect();
    let Some(all) = joined(&columns)? else { return Ok((None, Vec::new())) };
    let firsts = first_equal_strings(&all, false);
    // Many rows may share one value, so the strings are not copied until it is known which are needed.
    let (mut number_of_first, mut stored, mut cells) = (vec![UNSEEN; all.len()], Vec::new(), Vec::new());
    for (column, texts) in columns.iter().enumerate() {
        let (before, mut numbers) = (stored.len(), Vec::with_capacity(rows.len()));
        for &row in rows {
            let row = (column * texts.len()) as u32 + row;
            let number = &mut number_of_first[firsts[row as usize] as usize];
            if *number == UNSEEN {
                *number = stored.len() as u32;
                stored.push(row);
            }
            numbers.push(*number);
        }
        cells.push(match stored.len() - before == rows.len() {
            true => TextCells::From(before),
            false => TextCells::Numbered(Column::up_to(&numbers, stored.len() - 1)),
        });
    }
    Ok((Some(Pool::new(gather(&all, &stored))), cells))
}

/// One column after another, if there are any.
fn joined(columns: &[&Strings]) -> Result<Option<Strings>, Error> {
    let sum = |size: fn(&Strings) -> usize| columns.iter().map(|it| size(it) as u64).sum::<u64>();
    if sum(|it| it.bytes.len()) > u32::MAX.into() || sum(Strings::len) > u64::from(u32::MAX / 2) {
        return Err(Error::new(
            ErrorKind::TooLarge,
            "the strings of a table's values can take at most 4 GiB",
        ));
    }
    let Some((&first, others)) = columns.split_first() else { return Ok(None) };
    let mut all = first.clone();
    others.iter().for_each(|texts| (0..texts.len()).for_each(|row| all.push(texts.get(row))));
    Ok(Some(all))
}
