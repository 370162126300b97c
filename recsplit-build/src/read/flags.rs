//! A request as the flags that ask for it.

use super::cell::CellType;
use super::column::{Column, ColumnKind, Count};
use super::request::{Delimiter, Filter, Format, Request, Selection};
use super::text::TextOptions;
use crate::flags::{Flags, name_of};
use crate::rows::Scalar;

pub const FORMATS: [(&str, Format); 6] = [
    ("words", Format::Words),
    ("delimited", Format::Delimited),
    ("json", Format::Json),
    ("jsonl", Format::JsonLines),
    ("csv", Format::Csv),
    ("tsv", Format::Tsv),
];

pub fn add(request: &Request, flags: &mut Flags) {
    // Every field is named, so that a new one cannot be forgotten.
    let Request {
        path: _,
        from_stdin: _,
        range_table: _,
        format,
        text,
        key,
        joined_key,
        ranges,
        range_end,
        unicode_defaults,
        skip_empty_keys,
        skip_empty_values,
        list_separator,
        filters,
        replacements,
        values,
        struct_name,
        source,
        delimiter,
        header,
        quoting,
        ragged,
        decimal_separator,
        records,
    } = request;
    let TextOptions { encoding, comments, inline_comments, skip_lines, trim, keeps_returns: _ } = text;
    flags.each("format", name_of(&FORMATS, *format));
    flags.each("encoding", encoding);
    flags.each("skip-lines", Some(skip_lines).filter(|&&lines| lines > 0));
    flags.each("comment", comments);
    flags.each("inline-comment", inline_comments);
    flags.switch("no-trim", !trim);
    flags.each(
        "delimiter",
        delimiter.map(|it| match it {
            Delimiter::Char('\t') => "tab".into(),
            Delimiter::Char(char) => char.to_string(),
            Delimiter::Whitespace => "whitespace".into(),
        }),
    );
    for (name, choice) in [("header", header), ("quoting", quoting)] {
        flags.switch(name, *choice == Some(true));
        flags.switch(&format!("no-{name}"), *choice == Some(false));
    }
    flags.switch("ragged", *ragged);
    flags.each("decimal-separator", decimal_separator);
    flags.each("records", records);
    flags.each("where", filters.iter().map(filter));
    flags.each("key", key.iter().map(selection));
    flags.switch("joined-key", *joined_key);
    flags.switch("skip-empty-keys", *skip_empty_keys);
    flags.switch("ranges", *ranges);
    flags.each("range-end", range_end.iter().map(column));
    flags.switch("unicode-defaults", *unicode_defaults);
    flags.each("value", values.iter().map(selection));
    flags.each(
        "value-source",
        source.iter().map(|(it, type_name)| format!("{}:{type_name}", column(&it.column))),
    );
    flags.each("list-separator", list_separator);
    flags.switch("skip-empty-values", *skip_empty_values);
    flags.each("struct-name", struct_name);
    let replacement = |(from, to): &(String, String)| match from.contains(['=', '"']) {
        true => format!("\"{from}\"={to}"),
        false => format!("{from}={to}"),
    };
    flags.each("replace", replacements.iter().map(replacement));
}

fn column(column: &Column) -> String {
    match &column.0 {
        ColumnKind::Name(name)
            if name.contains([':', '='])
                || name.starts_with(|it: char| it.is_ascii_digit() || "+@\"".contains(it)) =>
        {
            format!("\"{name}\"")
        }
        ColumnKind::Name(name) => name.clone(),
        ColumnKind::Number(_) | ColumnKind::Span(..) => column.to_string(),
        ColumnKind::Count(Count::Line) => "@line".into(),
        ColumnKind::Count(Count::Index) => "@index".into(),
    }
}

fn selection(selection: &Selection) -> String {
    let type_name = format!(
        ":{}{}",
        type_name(CellType { optional: false, ..selection.cell_type }),
        if selection.cell_type.optional { "?" } else { "" }
    );
    let is_default = type_name == if selection.column.is_count() { ":u32" } else { ":str" };
    let field = selection.field.as_ref().map_or(String::new(), |field| format!("{field}="));
    format!("{field}{}{}", column(&selection.column), if is_default { "" } else { &type_name })
}

fn type_name(cell_type: CellType) -> String {
    let name = if cell_type.scalar == Scalar::Text { "str" } else { cell_type.scalar.type_name() };
    match name_of(&CellType::NAMED, Some(cell_type)) {
        Some(name) => name.into(),
        None if cell_type.list => format!("[{}]", type_name(CellType { list: false, ..cell_type })),
        None => format!("{}{name}", if cell_type.is_hex() { "hex-" } else { "" }),
    }
}

fn filter(filter: &Filter) -> String {
    let cell = |value: &String| {
        if value.contains([',', '"']) { format!("\"{}\"", value.replace('"', "\"\"")) } else { value.clone() }
    };
    let values = filter.literal_values.clone().unwrap_or_else(|| filter.values.iter().map(cell).collect());
    format!("{}={}", column(&filter.column), values.join(","))
}
