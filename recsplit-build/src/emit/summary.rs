//! The sentence that tells users which form their table has got, and what it costs.

use crate::built::{Built, BuiltKeys, BuiltValues};

/// The bytes are those on a 64-bit target, and on a smaller one. They leave out what only the compiler knows the size of:
/// values that are source, and the keys if the table `lacks_keys`.
pub fn summary(built: &Built<'_>, [bytes, small_bytes]: [usize; 2], lacks_keys: bool) -> String {
    let (Built { keys, values }, ((form, _), small)) = (built, built.forms());
    let len = match keys {
        BuiltKeys::Ranges(table, _) => count(table.len, "run"),
        BuiltKeys::Single(table, _) => count(table.rows.len(), "key"),
    };
    let lacks_values = matches!(values, BuiltValues::Source { .. });
    let uncounted: Vec<&str> =
        lacks_keys.then_some("keys").into_iter().chain(lacks_values.then_some("values")).collect();
    let besides = if uncounted.is_empty() {
        String::new()
    } else {
        format!(" besides the {}", uncounted.join(" and "))
    };
    let small = small.map_or(String::new(), |(form, _)| {
        format!(" With pointers of under 64 bits it is `{form}`, with {small_bytes}.")
    });
    format!("A table of {len} in the form `{form}`, with {} of data{besides}.{small}", count(bytes, "byte"))
}

pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
