//! The keys of a range table. Equal values get one code, so that their neighbouring ranges merge.

use crate::audience::{Audience, OVERLAPS};
use crate::rows::{Field, Ranges, Rows, Scalar, Values};
use crate::{Error, ErrorKind};
use recsplit_engine::keys::{MAX_ROWS, Strings};
use recsplit_engine::ranges::{Duplicates, Overlap, RangeTable, Runs};
use recsplit_engine::signatures::first_equal_strings;
use recsplit_engine::table::Options;

/// Also gives the row of each code's value.
pub fn build(
    rows: &Rows<'_>,
    ranges: &Ranges<'_>,
    options: &Options,
    policy: Duplicates,
    audience: &Audience,
) -> Result<(RangeTable, Vec<u32>), Error> {
    let Ranges { list, value_rows, .. } = ranges;
    if list.len() > MAX_ROWS {
        return Err(Error::new(ErrorKind::TooLarge, format!("a table can have at most {MAX_ROWS} rows")));
    }
    rows.values.check()?;
    // Until the runs are known, a value's code is the first row that has it.
    let firsts = first_equal_values(&rows.values);
    let value_row = |row: usize| value_rows.as_ref().map_or(row, |rows| rows[row] as usize);
    let codes: Vec<u32> =
        (0..list.len()).map(|row| firsts.as_ref().map_or(0, |it| it[value_row(row)])).collect();
    let runs = Runs::new(list, &codes, firsts.as_ref().map_or(1, Vec::len) as u32, None, policy);
    let mut runs = runs.map_err(|Overlap { earlier, later }| {
        let advice =
            rows.origin.advice_on_duplicates().map_or(String::new(), |advice| advice + "; otherwise ");
        let [range, other] = [later, earlier].map(|row| list.describe(row, &|key| rows.origin.written(key)));
        let remedy = match policy == Duplicates::Narrowest {
            true => {
                format!(", which is as narrow and has another value; {advice}change one, or leave one out")
            }
            false => format!("; {advice}change one, or set {}", audience.option(OVERLAPS)),
        };
        let message = format!(
            "the range {range} overlaps {other}, given at {}{remedy}",
            rows.origin.place_of_range(earlier)
        );
        Error::new(ErrorKind::DuplicateKey, message).at(rows.origin.place_of_range(later))
    })?;
    let order = if firsts.is_some() { runs.renumber() } else { Vec::new() };
    Ok((RangeTable::build(runs, firsts.is_none(), options)?, order))
}

/// For each row of values, the first that equals it. Source is compared as text, and floats by their bits.
fn first_equal_values(values: &Values) -> Option<Vec<u32>> {
    let fields = match values {
        Values::None => return None,
        Values::Source { sources, .. } => return Some(first_equal_strings(sources, false).to_vec()),
        Values::Packed(packed) => &packed.fields,
    };
    // Field by field: two rows are equal so far if they were before, and are in this one.
    let mut firsts = vec![0u32; fields.first().map_or(0, Field::rows)];
    for field in fields {
        let texts = (field.scalar == Scalar::Text).then(|| first_equal_strings(&field.texts, false));
        let (mut keys, mut key) = (Strings::default(), Vec::new());
        for (row, first) in firsts.iter().enumerate() {
            key.clear();
            key.extend_from_slice(&first.to_le_bytes());
            key.push(field.present.as_ref().is_some_and(|present| present[row]).into());
            for cell in field.cells_of(row) {
                match &texts {
                    Some(texts) => key.extend_from_slice(&texts[cell].to_le_bytes()),
                    None => key.extend_from_slice(&field.numbers[cell].to_le_bytes()[..field.scalar.size()]),
                }
            }
            keys.push(&key);
        }
        firsts = first_equal_strings(&keys, false).to_vec();
    }
    Some(firsts)
}
