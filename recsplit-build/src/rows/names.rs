//! Checks the names that go into generated code, so that none can be anything but a name.

use crate::Error;

const KEYWORDS: &str = "_ Self abstract as async await become box break const continue crate do dyn else enum \
    extern false final fn for gen if impl in let loop macro match mod move mut override priv pub ref return \
    self static struct super trait true try type typeof unsafe unsized use virtual where while yield";

fn is_word(name: &str) -> bool {
    name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
        && name.starts_with(|first: char| !first.is_ascii_digit())
}

pub fn is_identifier(name: &str) -> bool {
    is_word(name) && !name.starts_with("__") && !KEYWORDS.split(' ').any(|keyword| keyword == name)
}

pub fn check_identifier(what: &str, name: &str) -> Result<(), Error> {
    if is_identifier(name) {
        return Ok(());
    }
    Err(Error::option(format!(
        "the {what} must be a Rust identifier in ASCII that does not start with __, not {name:?}"
    )))
}

/// For the name that all of a C header's names start with.
pub fn check_prefix(name: &str) -> Result<(), Error> {
    if is_word(name) && name.starts_with(char::is_alphabetic) {
        return Ok(());
    }
    Err(Error::option(format!(
        "the table name must be a C identifier that starts with a letter, not {name:?}"
    )))
}

pub fn check_path(path: &str) -> Result<(), Error> {
    if path.strip_prefix("::").unwrap_or(path).split("::").all(|name| {
        is_identifier(name)
            || ["crate", "self", "super"].contains(&name)
            || name.starts_with("__") && is_word(name)
    }) {
        return Ok(());
    }
    Err(Error::option(format!("the crate path must be a path such as \"my_crate::recsplit\", not {path:?}")))
}

pub fn check_visibility(visibility: &str) -> Result<(), Error> {
    match visibility.trim_end() {
        "" | "pub" | "pub(crate)" | "pub(super)" => Ok(()),
        other => Err(Error::option(format!(
            "the visibility must be pub, pub(crate), pub(super) or empty, not {other:?}"
        ))),
    }
}

/// The field for a column: "Port Number" and "portNumber" give `port_number`, and "type" gives
/// `type_`. Letters outside ASCII stay, and are then refused.
#[cfg(feature = "files")]
pub fn field_name(column: &str) -> String {
    let mut spaced = String::new();
    for char in column.chars() {
        let starts_word = char.is_uppercase() && spaced.ends_with(|last: char| last.is_lowercase());
        spaced.extend(starts_word.then_some(' ').into_iter().chain([char]));
    }
    let words = spaced.split(|it: char| !it.is_alphanumeric()).filter(|word| !word.is_empty());
    match words.collect::<Vec<&str>>().join("_").to_ascii_lowercase() {
        name if name.starts_with(|first: char| first.is_ascii_digit()) => format!("column_{name}"),
        name if is_word(&name) && !is_identifier(&name) => name + "_",
        name => name,
    }
}

/// The struct for a table: `MIME_TYPES` gives `MimeTypesRow`.
pub fn struct_name(table: &str) -> String {
    let words = table.split('_').filter_map(|word| word.split_at_checked(1));
    let name: String =
        words.map(|(first, rest)| first.to_ascii_uppercase() + &rest.to_ascii_lowercase()).collect();
    if name.starts_with(char::is_numeric) { format!("Table{name}Row") } else { name + "Row" }
}
