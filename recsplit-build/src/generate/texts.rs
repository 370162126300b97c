//! The strings among packed values. Each is stored once, in whichever rows and columns it stands.

use crate::rows::{Field, Scalar};
use crate::{Error, ErrorKind};
use recsplit_engine::keys::{Strings, gather};
use recsplit_engine::signatures::first_equal_strings;
use recsplit_engine::source::Blobs;

/// The compiler takes about 40 ms to see that a megabyte is ASCII.
const MOST_ASCII: usize = 8 << 20;

/// Declares the strings of `rows`, and gives an expression for that of `__row` for each field of text.
pub fn declare(fields: &[Field], rows: &[u32], blobs: &mut Blobs) -> Result<Vec<String>, Error> {
    const UNSEEN: u32 = u32::MAX;
    let columns: Vec<&Strings> =
        fields.iter().filter(|it| it.scalar == Scalar::Text).map(|it| &it.texts).collect();
    let Some(all) = joined(&columns)? else { return Ok(Vec::new()) };
    let firsts = first_equal_strings(&all, false);
    // Many rows may share one value, so the strings are not copied until it is known which are needed.
    let (mut number_of_first, mut stored, mut expressions) =
        (vec![UNSEEN; all.len()], Vec::new(), Vec::new());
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
        expressions.push(if stored.len() - before == rows.len() {
            format!("TEXTS.text({before} + __row)")
        } else {
            let numbers = blobs.column(&numbers, stored.len() - 1);
            blobs.constant(&format!("TEXT_NUMBERS_{column}"), "rt::Column", &numbers);
            format!("TEXTS.text(TEXT_NUMBERS_{column}.get(__row) as usize)")
        });
    }
    let stored = gather(&all, &stored);
    let strings = blobs.strings("TEXTS", &stored, true);
    // Anything may become of bytes in a link section, after the compiler has checked them.
    if stored.bytes.len() <= MOST_ASCII && !blobs.are_placed() && stored.bytes.is_ascii() {
        blobs.constant("TEXTS", "rt::Ascii", "rt::Ascii::new(TEXTS_BLOB, &TEXTS_OFFSETS)");
    } else {
        blobs.constant("TEXTS", "rt::Strings", &strings);
    }
    Ok(expressions)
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
