//! The sentence that tells users which form their table has got, and what it costs.

use crate::built::{Built, BuiltKeys, BuiltValues};

/// `bytes` are those on a 64-bit target. They leave out what only the compiler knows the size of: values that are source,
/// and the keys if the table `lacks_keys`.
pub fn summary(Built { keys, values }: &Built<'_>, bytes: usize, lacks_keys: bool) -> String {
    let (len, form) = match keys {
        BuiltKeys::Ranges(table, _) => (count(table.len, "run"), table.name_and_size().0),
        BuiltKeys::Single(table, _) => (count(table.rows.len(), "key"), table.form.name_and_size().0),
    };
    let lacks_values = matches!(values, BuiltValues::Source { .. });
    let uncounted: Vec<&str> =
        lacks_keys.then_some("keys").into_iter().chain(lacks_values.then_some("values")).collect();
    let besides = if uncounted.is_empty() {
        String::new()
    } else {
        format!(" besides the {}", uncounted.join(" and "))
    };
    format!("A table of {len} in the form `{form}`, with {} of data{besides}.", count(bytes, "byte"))
}

pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
