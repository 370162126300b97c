//! The sentence that tells users which form their table has got, and what it costs.

use crate::built::{Built, BuiltValues};
use recsplit_engine::keys::{IntType, KeyKind};

/// `key_type` is the declared one. Sizes are those on a 64-bit target.
pub fn summary(Built { table, values, .. }: &Built<'_>, key_type: &str) -> String {
    let (len, (form, mut bytes)) = (table.rows.len(), table.form.name_and_size());
    // Only the compiler knows the size of these.
    let mut uncounted = Vec::new();
    match table.kind {
        _ if !table.needs_key_array() || len == 0 => {}
        KeyKind::Int(given) => bytes += len * IntType::named(key_type).unwrap_or(given).bits as usize / 8,
        KeyKind::Char => bytes += len * size_of::<char>(),
        KeyKind::Bool => bytes += len,
        _ => uncounted.push("keys"),
    }
    match values {
        BuiltValues::None => {}
        BuiltValues::Source { .. } => uncounted.push("values"),
        BuiltValues::Packed(packed) => bytes += packed.size(),
    }
    let besides = if uncounted.is_empty() {
        String::new()
    } else {
        format!(" besides the {}", uncounted.join(" and "))
    };
    format!(
        "A table of {} in the form `{form}`, with {} of data{besides}.",
        count(len, "key"),
        count(bytes, "byte")
    )
}

fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
