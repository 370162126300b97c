//! The sentence that tells users which form their table has got, and what it costs.

use crate::built::{Built, BuiltKeys, BuiltValues};
use recsplit_engine::keys::{IntType, KeyKind};

/// `key_type` is the declared one. Sizes are those on a 64-bit target.
pub fn summary(Built { keys, values }: &Built<'_>, key_type: &str) -> String {
    // Only the compiler knows the size of these.
    let mut uncounted = Vec::new();
    let (len, (form, mut bytes)) = match keys {
        BuiltKeys::Ranges(table, _) => (count(table.len, "run"), table.name_and_size()),
        BuiltKeys::Single(table, _) => {
            let declared = IntType::named(key_type).map(KeyKind::Int);
            let array = table.key_array_size(declared.as_ref().unwrap_or(&table.kind));
            uncounted.extend(array.is_none().then_some("keys"));
            let (form, bytes) = table.form.name_and_size();
            (count(table.rows.len(), "key"), (form, bytes + array.unwrap_or(0)))
        }
    };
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
    format!("A table of {len} in the form `{form}`, with {} of data{besides}.", count(bytes, "byte"))
}

fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
