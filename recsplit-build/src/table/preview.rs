//! Shows how a file was read, since no warning can catch every misreading.

use crate::Error;
use crate::audience::Audience;
use crate::built::Built;
use crate::emit::count;
use crate::rows::{Field, Ranges, Rows, Scalar, Shape, Values};
use recsplit_engine::keys::Strings;
use recsplit_engine::ranges::Duplicates;
use recsplit_engine::table::Options;

/// Entries at the start, and as many spread over the rest.
const SHOWN: usize = 5;

/// The count, and some entries with their places.
pub fn preview(
    mut rows: Rows<'_>,
    options: &Options,
    policy: Duplicates,
    audience: &Audience,
) -> Result<String, Error> {
    let mut firsts = None;
    if rows.is_range_table() && policy == Duplicates::Collect {
        firsts = Some(rows.collect_by_range(audience)?);
    } else if rows.is_range_table() {
        // For its errors.
        Built::new(&mut rows, options, policy, audience)?;
    }
    if let Some(Ranges { list, value_rows, make_the_table: true }) = &rows.ranges {
        let entry = |row: usize| {
            let place =
                rows.origin.place_of_range(firsts.as_ref().map_or(row, |firsts| firsts[row] as usize));
            let value = value(&rows.values, value_rows.as_ref().map_or(row, |rows| rows[row] as usize));
            format!("{place}: {}{value}\n", list.describe(row, &|key| rows.origin.written(key)))
        };
        return Ok(format!("{}\n{}", count(list.len(), "range"), sample(list.len(), entry)));
    }
    let read = rows.keys.len();
    let kept = rows.resolve_duplicates(policy, options.ignore_ascii_case, audience)?;
    let entry = |row: usize| {
        let place = rows.origin.place(kept.as_ref().map_or(row, |kept| kept[row] as usize));
        let value = value(&rows.values, rows.value_rows(&[row as u32])[0] as usize);
        format!("{place}: {}{value}\n", rows.describe(row))
    };
    let dropped = match read - rows.keys.len() {
        0 => String::new(),
        _ if policy == Duplicates::Collect => format!(", from {read} rows"),
        dropped => format!(", after dropping {}", count(dropped, "duplicate")),
    };
    Ok(format!("{}{dropped}\n{}", count(rows.keys.len(), "key"), sample(rows.keys.len(), entry)))
}

fn sample(len: usize, entry: impl Fn(usize) -> String) -> String {
    let rest = len.saturating_sub(SHOWN);
    let spread = (1..=SHOWN).map(|step| SHOWN - 1 + (rest * step).div_ceil(SHOWN));
    let (mut lines, mut next) = (String::new(), 0);
    for row in (0..SHOWN).chain(spread).filter(|&row| row < len) {
        if row >= next {
            lines += if row > next { "...\n" } else { "" };
            lines += &entry(row);
            next = row + 1;
        }
    }
    lines
}

/// What follows the key.
fn value(values: &Values, row: usize) -> String {
    let packed = match values {
        Values::None => return String::new(),
        Values::Source { sources, .. } => return format!(" => source {}", text(sources, row)),
        Values::Packed(packed) => packed,
    };
    let each = |spell: &dyn Fn(&Field) -> String| {
        packed.fields.iter().map(spell).collect::<Vec<String>>().join(", ")
    };
    match &packed.shape {
        Shape::Single => format!(" => {}", each(&|field| cell(field, row))),
        Shape::Tuple => format!(" => ({})", each(&|field| cell(field, row))),
        Shape::Struct(_) => {
            format!(" => {{ {} }}", each(&|field| format!("{}: {}", field.name, cell(field, row))))
        }
    }
}

fn text(texts: &Strings, row: usize) -> String {
    recsplit_engine::quoted(texts.get(row))
}

fn cell(field: &Field, row: usize) -> String {
    let one = |cell: usize| {
        if field.scalar == Scalar::Text {
            text(&field.texts, cell)
        } else {
            field.scalar.debug(field.numbers[cell])
        }
    };
    match field.starts {
        _ if field.present.as_ref().is_some_and(|present| !present[row]) => "None".into(),
        Some(_) => format!("[{}]", field.cells_of(row).map(one).collect::<Vec<String>>().join(", ")),
        None => one(row),
    }
}
