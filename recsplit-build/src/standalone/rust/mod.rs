//! Standalone Rust. Its templates keep to what a `const fn` may do in Rust 1.63, and to what every edition takes.
//!
//! A `const fn` of that time cannot read a `static`, so the arrays are constants. All of it is in an inner module,
//! because a file that is given to `include!` can have no attributes of its own.

use super::sheet::{Array, FieldCode, Sheet, Syntax};
use crate::built::{Built, BuiltKeys, BuiltValues, Cells, PackedField, PackedValues};
use crate::emit::{Declaration, Sources, indent, struct_definition, summary};
use crate::rows::{Scalar, Shape};
use recsplit_engine::emit::quote;
use recsplit_engine::keys::{IntType, KeyKind};

const FILE: &str = include_str!("file.txt");
const PUBLIC: &str = include_str!("public.txt");
const KEYS: &str = include_str!("keys.txt");
const RANGES: &str = include_str!("ranges.txt");
const BITS: &str = include_str!("bits.txt");

pub struct Rust;

impl Syntax for Rust {
    const COMMENT: &str = "//";

    fn function(&self, name: &str) -> String {
        name.into()
    }

    fn field(&self, array: &str, at: &str, width: u32) -> String {
        format!("bits({array}, {at}, {width})")
    }

    fn literal(&self, number: u128, bits: u32) -> String {
        format!("{number:#x}_u{bits}")
    }

    fn widened(&self, expression: &str, bits: u32) -> String {
        format!("({expression} as u{bits})")
    }

    fn wrapping_sum(&self, left: &str, right: &str, _: u32) -> String {
        format!("{left}.wrapping_add({right})")
    }
}

pub fn file(mut sheet: Sheet<Rust>, declaration: &Declaration, built: &Built<'_>) -> (String, String) {
    // From inside the inner module, this reaches as far as the user's visibility does from outside.
    let inner = match declaration.visibility.trim_end() {
        "" => "pub(super) ",
        "pub(super)" => "pub(in super::super) ",
        _ => &declaration.visibility,
    };
    sheet.blanks.set("visibility", &declaration.visibility);
    sheet.blanks.set("pub", inner);
    sheet.blanks.flag("doc", declaration.doc.is_some());
    sheet.blanks.set("doc", declaration.doc.as_deref().unwrap_or_default().escape_default());

    let mut items = describe_key(built, &mut sheet);
    let mut names =
        vec!["LEN", "index", if let BuiltValues::None = built.values { "contains" } else { "get" }];
    let has_entries = !sheet.blanks.is_on("ranges") && !sheet.blanks.is_on("approximate");
    sheet.blanks.flag("entries", has_entries);
    names.extend(has_entries.then_some("entry"));
    match &built.values {
        BuiltValues::None => sheet.blanks.flag("set", true),
        BuiltValues::Source { type_name, sources, rows } => {
            sheet.blanks.flag("source", true);
            sheet.blanks.set("source_type", type_name);
            sheet.blanks.set("sources", Sources::new(sources, rows).block);
            sheet.blanks.set("value_type", "&'static super::RecsplitValue");
            sheet.blanks.set("value", "super::RECSPLIT_VALUES.get(entry as usize)?");
        }
        BuiltValues::Packed(packed) => {
            items += &describe_values(packed, inner, &mut sheet);
            names.extend(if let Shape::Struct(name) = packed.shape { Some(name.as_str()) } else { None });
        }
    }
    let summary = summary(built, sheet.size(), false);
    let lookup = if sheet.blanks.is_on("ranges") { RANGES } else { KEYS };
    items += &sheet.blanks.fill(&[PUBLIC, lookup, BITS].concat());
    items.extend(sheet.arrays.iter().map(constant));
    sheet.blanks.set("summary", &summary);
    sheet.blanks.set("names", names.join(", "));
    sheet.blanks.set("items", indent(&items, 1).trim_end());
    (sheet.blanks.fill(FILE), summary)
}

/// Gives the items that the key type needs.
fn describe_key(built: &Built<'_>, sheet: &mut Sheet<Rust>) -> String {
    let (kind, blanks) = (built.kind(), &mut sheet.blanks);
    let stored = kind.type_name();
    blanks.flag("text", *kind == KeyKind::Text);
    blanks.flag("char", *kind == KeyKind::Char);
    blanks.set("key_type", stored.replace("'static ", ""));
    blanks.set("stored_type", &stored);
    blanks.set("index_type", if kind.is_string() { "&[u8]" } else { &stored });
    blanks.set("key", if *kind == KeyKind::Text { "key.as_bytes()" } else { "key" });
    blanks.set("keys", if *kind == KeyKind::Text { "KEYS.as_bytes()" } else { "KEYS" });
    let (Some(int), BuiltKeys::Single(_, keys)) = (kind.as_int(), &built.keys) else { return String::new() };
    if !int.is_pointer_sized() {
        return String::new();
    }
    let words = (0..keys.len()).map(|row| keys.word(row) as i128);
    fit_check(int, words.clone().min().unwrap_or(0), words.max().unwrap_or(0))
}

/// An item that fails to compile where `usize` or `isize` is too narrow for the numbers.
fn fit_check(IntType { name, .. }: IntType, least: i128, most: i128) -> String {
    format!(
        "const _: () = assert!(\n    {name}::MIN as i128 <= {least} && {most} <= {name}::MAX as i128,\n    \
         \"a number in this table does not fit `{name}` on this target\"\n);\n\n"
    )
}

/// Gives the items that the values need.
fn describe_values(values: &PackedValues<'_>, visibility: &str, sheet: &mut Sheet<Rust>) -> String {
    let (mut items, mut types, mut reads) = (String::new(), Vec::new(), Vec::new());
    for (field, code) in values.fields.iter().zip(sheet.fields(values)) {
        if let (Scalar::Int(int), Cells::Numbers { numbers, most: Some(most) }) = (field.scalar, &field.cells)
        {
            items += &fit_check(int, numbers.base as i128, *most);
        }
        let name = field.scalar.type_name();
        types.push(if code.present.is_some() { format!("Option<{name}>") } else { name.into() });
        reads.push(read(field, code));
    }
    if let Some(pool) = &values.texts {
        sheet.blanks.flag("texts", true);
        sheet.blanks.set("bound_width", pool.offsets.width);
        sheet.column("BOUNDS", "Where each text starts", &pool.offsets);
        sheet.array("TEXTS", "The texts of the values, end to end.", &pool.bytes, true);
    }
    let lines = |labels: bool| {
        let label =
            |field: &PackedField<'_>| if labels { format!("{}: ", field.name) } else { String::new() };
        let line = |(field, read)| format!("        {}{read},\n", label(field));
        values.fields.iter().zip(&reads).map(line).collect::<String>()
    };
    let (type_name, value) = match values.shape {
        Shape::Single => (types.concat(), reads.concat()),
        Shape::Tuple => (format!("({})", types.join(", ")), format!("(\n{}    )", lines(false))),
        Shape::Struct(name) => {
            items += &struct_definition(name, &values.fields, &types, visibility);
            (name.clone(), format!("{name} {{\n{}    }}", lines(true)))
        }
    };
    sheet.blanks.set("value_type", type_name);
    sheet.blanks.set("value", value);
    items
}

fn read(field: &PackedField<'_>, FieldCode { cell, present }: FieldCode) -> String {
    let value = match field.scalar {
        Scalar::Int(int) => format!("{cell} as {}", int.name),
        Scalar::F32 | Scalar::F64 => format!("{}::from_bits({cell})", field.scalar.type_name()),
        Scalar::Bool => format!("{cell} != 0"),
        Scalar::Char => format!("char::from_u32({cell})?"),
        Scalar::Text => format!("text({cell})?"),
    };
    present.map_or(value.clone(), |present| format!("if {present} == 0 {{ None }} else {{ Some({value}) }}"))
}

fn constant(Array { name, about, bytes, is_text }: &Array) -> String {
    let type_name = if *is_text { "str" } else { "[u8]" };
    format!("\n// {about}\nconst {name}: &{type_name} = {};\n", quote(bytes, *is_text))
}
