//! How the flags of `gen` spell columns, types and choices.

use crate::read::{CellType, Delimiter, Filter, Selection, Spelling};
use crate::rows::Scalar;
use crate::{Column, Language};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use csv_core::{ReaderBuilder, Terminator};

pub const LANGUAGES: [(&str, Language); 2] = [("rust", Language::Rust), ("c", Language::C)];

// Not `ValueEnum`, which would make clap a part of the library's interface.
pub fn choice<T: Copy + Send + Sync>(choices: &'static [(&str, T)]) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(choices.iter().map(|&(name, _)| name))
        .try_map(|name| choices.iter().find(|it| it.0 == name).map(|it| it.1).ok_or("unknown choice"))
}

pub fn delimiter(text: &str) -> Result<Delimiter, &'static str> {
    match text {
        "whitespace" => Ok(Delimiter::Whitespace),
        "tab" | "\\t" => Ok(Delimiter::Char('\t')),
        _ => {
            text.parse().map(Delimiter::Char).map_err(|_| "expected one character, \"tab\" or \"whitespace\"")
        }
    }
}

pub fn separator(text: String) -> String {
    if let Ok(Delimiter::Char(char)) = delimiter(&text) { char.into() } else { text }
}

fn unquoted(name: &str) -> Column {
    let span = || {
        let (first, last) = name.split_once("..")?;
        let last = if last.is_empty() { usize::MAX } else { last.trim_start_matches('=').parse().ok()? };
        Some(Column::from(first.parse().ok()?..=last))
    };
    match name.parse::<usize>() {
        _ if name == "@line" => Column::LINE,
        Ok(number) => number.into(),
        Err(_) => span().unwrap_or_else(|| name.into()),
    }
}

/// A column, and what follows the colon after it.
fn column(text: &str) -> (Column, Option<&str>) {
    if let Some((name, rest)) = text.strip_prefix('"').and_then(|rest| rest.rsplit_once('"')) {
        return (name.into(), Some(rest.strip_prefix(':').unwrap_or(rest)).filter(|_| !rest.is_empty()));
    }
    let (name, rest) = text.split_once(':').map_or((text, None), |(name, rest)| (name, Some(rest)));
    (unquoted(name), rest)
}

pub fn untyped_column(text: &str) -> Result<Column, &'static str> {
    match column(text) {
        (column, None) => Ok(column),
        (_, Some(_)) => Err("give only the column, which has the key's type"),
    }
}

pub fn selection(text: &str) -> Result<Selection, String> {
    let (column, given) = column(text);
    let is_index = text.split(':').next() == Some("@index");
    let column = if is_index { Column::INDEX } else { column };
    let literal_type = is_index.then(|| cell_type(given.unwrap_or("str"))).transpose()?;
    let cell_type = cell_type(given.unwrap_or(if column.is_count() { "u32" } else { "str" }))?;
    Ok(Selection { column, cell_type, field: None, literal_type })
}

fn cell_type(full_type: &str) -> Result<CellType, String> {
    let required = full_type.strip_suffix('?');
    let name = required.unwrap_or(full_type);
    let found = match name.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')) {
        Some(item) => plain_type(item).filter(|it| !it.list).map(|it| CellType { list: true, ..it }),
        None => plain_type(name),
    };
    found.map(|it| CellType { optional: required.is_some(), ..it }).ok_or_else(|| {
        format!(
            "unknown type {full_type:?}; expected str, bool, char, f32, f64, an integer type, hex-u32 or the like, ipv4, ipv6, \
             a list such as [str], or hex-bytes, each with an optional ?"
        )
    })
}

fn plain_type(name: &str) -> Option<CellType> {
    if let Some(&(_, named)) = CellType::NAMED.iter().find(|it| it.0 == name) {
        return Some(named);
    }
    let hex = name.strip_prefix("hex-");
    let scalar = match hex.unwrap_or(name) {
        "str" | "&str" | "String" => Scalar::Text,
        other => {
            Scalar::named(other).filter(|it| hex.is_none() || matches!(it, Scalar::Int(_) | Scalar::Char))?
        }
    };
    Some(CellType {
        scalar,
        spelling: if hex.is_some() { Spelling::Hex } else { Spelling::Plain },
        optional: false,
        list: false,
    })
}

pub fn value(text: &str) -> Result<Selection, String> {
    match text.split_once('=').filter(|(name, _)| !name.starts_with('"') && !name.ends_with("..")) {
        Some((name, rest)) => Ok(Selection { field: Some(name.into()), ..selection(rest)? }),
        None => selection(text),
    }
}

pub fn source(text: &str) -> Result<(Selection, String), &'static str> {
    let (column, type_name) = column(text);
    Ok((Selection::of::<&str>(column, None), type_name.ok_or("expected COLUMN:TYPE")?.into()))
}

/// The first `=` that is not in a quoted name at the start.
fn equals_sign(text: &str) -> Option<usize> {
    text.strip_prefix('"').and_then(|rest| rest.find("\"=")).map(|at| at + 2).or(text.find('='))
}

pub fn replacement(text: &str) -> Result<(String, String), &'static str> {
    let (from, to) = text.split_at(equals_sign(text).ok_or("expected FROM=TO")?);
    let unquoted = from.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    Ok((unquoted.unwrap_or(from).into(), to[1..].into()))
}

pub fn filter(text: &str) -> Result<Filter, &'static str> {
    let (name, values) = text
        .split_at(equals_sign(text).ok_or("expected COLUMN=VALUE, or several values with commas between")?);
    let column = if name.starts_with('"') { column(name).0 } else { unquoted(name) };
    let cut: Vec<String> = values[1..].split(',').map(String::from).collect();
    Ok(match values.contains('"') {
        true => Filter { column, values: cells(&values[1..]), literal_values: Some(cut) },
        false => Filter { column, values: cut, literal_values: None },
    })
}

/// Reads text as one row of CSV.
fn cells(text: &str) -> Vec<String> {
    let mut reader = ReaderBuilder::new().terminator(Terminator::Any(0)).build();
    let (mut bytes, mut ends) = (vec![0; text.len() + 1], vec![0; text.len() + 1]);
    let (_, _, written, count) = reader.read_record(text.as_bytes(), &mut bytes, &mut ends);
    // The reader still waits for the end of the last cell.
    let bounds = [&[0], &ends[..count], &[written]].concat();
    bounds.windows(2).map(|it| String::from_utf8_lossy(&bytes[it[0]..it[1]]).into()).collect()
}
