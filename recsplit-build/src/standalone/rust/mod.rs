//! Standalone Rust. Its templates keep to what a `const fn` may do in Rust 1.63, and to what every edition takes.
//!
//! A `const fn` of that time cannot read a `static`, so the arrays are constants. All of it is in an inner module,
//! because a file that is given to `include!` can have no attributes of its own. A user may forbid any of rustc's lints,
//! and allowing it would then be an error, so the code must give none of them cause.

use super::sheet::{Array, FieldCode, Sheet, Syntax, TypedArray, word_bits};
use super::template::Blanks;
use crate::built::{Built, BuiltKeys, BuiltValues, Cells, PackedField, PackedValues};
use crate::emit::{Declaration, Sources, struct_definition, summary};
use crate::rows::{Scalar, Shape};
use recsplit_engine::emit::{indent, quote};
use recsplit_engine::format::bytes::LENGTH;
use recsplit_engine::keys::{IntType, KeyKind};

const FILE: &str = include_str!("file.txt");
const PUBLIC: &str = include_str!("public.txt");
const ROWS: &str = include_str!("rows.txt");
const PIECES: &str = include_str!("pieces.txt");
const SMALL: &str = include_str!("small.txt");
const STORED: &str = include_str!("stored.txt");
const RANGES: &str = include_str!("ranges.txt");
const BITS: &str = include_str!("bits.txt");

pub struct Rust;

impl Syntax for Rust {
    fn comment(text: &str) -> String {
        let spell = |char: char| {
            if matches!(char, ' '..='~') { char.into() } else { char.escape_default().to_string() }
        };
        format!("// {}", text.chars().map(spell).collect::<String>())
    }

    fn function(&self, name: &str) -> String {
        name.into()
    }

    fn field(&self, array: &str, at: &str, width: u32) -> String {
        format!("bits({array}, {at}, {width})")
    }

    fn element(&self, array: &str, index: &str, bytes: u32) -> String {
        match bytes {
            1 => format!("byte({array}, {index} as usize)"),
            2 => format!("half({array}, 2 * {index} as usize)"),
            _ => format!("word({array}, 4 * {index} as usize)"),
        }
    }

    fn byte(&self, position: i8, kind: &KeyKind, _: usize) -> String {
        match position {
            _ if !kind.is_string() => format!("byte(&word.to_le_bytes(), {position})"),
            LENGTH => "(key.len() as u32 & 0xff)".into(),
            0.. => format!("byte(key, {position})"),
            _ => format!("byte(key, key.len().wrapping_sub({}))", -position),
        }
    }

    fn narrowest_word(&self, int: IntType) -> u32 {
        word_bits(int)
    }

    fn range(&self, first: &str, last: &str, code: u8) -> String {
        format!("    if within(word, {first}, {last}) {{ return {code}; }}")
    }

    fn type_name(&self, scalar: Scalar) -> String {
        scalar.type_name().into()
    }

    fn item(&self, scalar: Scalar, bits: u128) -> String {
        // What `Debug` escapes depends on the compiler's Unicode.
        if scalar == Scalar::Char { format!("'\\u{{{bits:x}}}'") } else { scalar.debug(bits) }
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
    let lookups = match built.values {
        BuiltValues::None => ["contains", "contains_bytes"],
        BuiltValues::Source { .. } | BuiltValues::Packed(_) => ["get", "get_bytes"],
    };
    let mut names = vec!["LEN", "index", lookups[0]];
    names.extend(sheet.blanks.is_on("text").then_some(lookups[1]));
    let has_entries = !sheet.blanks.is_on("ranges") && !sheet.blanks.is_on("approximate");
    sheet.blanks.flag("entries", has_entries);
    names.extend(has_entries.then_some("entry"));
    let mut used = names.join(", ");
    match &built.values {
        BuiltValues::None => sheet.blanks.flag("set", true),
        BuiltValues::Source { type_name, sources, rows } => {
            sheet.blanks.flag("source", true);
            sheet.blanks.set("source_type", type_name);
            sheet.blanks.set("sources", Sources::new(sources, rows).block);
            sheet.blanks.set("value_type", "&'static super::RecsplitValue");
            sheet.blanks.set("value", "super::RECSPLIT_VALUES.get(entry as usize)?");
            sheet.blanks.set("value_entry", "entry");
            sheet.blanks.set("const", "");
            sheet.blanks.flag("eager_values", sheet.blanks.is_on("rows"));
        }
        BuiltValues::Packed(packed) => {
            items += &describe_values(packed, inner, &mut sheet);
            if let Shape::Struct(name) = packed.shape {
                names.push(name);
                used += &format!(", None::<{name}>");
            }
            if sheet.blanks.is_on("text_lists") {
                names.push("StrList");
                used += ", StrList::len, StrList::is_empty, StrList::get, StrList::iter";
            }
        }
    }
    let summary = summary(built, sheet.sizes(size), false);
    let lookup = lookup(&mut sheet.blanks);
    items += &sheet.blanks.fill(&[PUBLIC, &lookup, STORED, BITS].concat());
    items.extend(sheet.arrays.iter().map(constant));
    for array @ TypedArray { name, about, type_name, .. } in &sheet.typed_arrays {
        items += &format!("\n// {about}\nconst {name}: &[{type_name}] = &[{}\n];\n", array.lines());
    }
    sheet.blanks.set("summary", &summary);
    sheet.blanks.set("names", names.join(", "));
    sheet.blanks.set("used", used);
    sheet.blanks.set("items", indent(&items, 1).trim_end());
    (sheet.blanks.fill(FILE), summary)
}

/// The templates of the table's forms. If it has two, a third function takes the name of the first.
fn lookup(blanks: &mut Blanks) -> String {
    let (template, name, result) = match () {
        () if blanks.is_on("ranges") => (RANGES, "code", "u32"),
        () if blanks.is_on("rows") => (ROWS, "find", "(u32, bool)"),
        () => (PIECES, "find", "(u32, bool)"),
    };
    let has_small = blanks.is_on("small");
    blanks.set("find", if has_small { "find_large" } else { name });
    blanks.set("either", name);
    blanks.set("found", result);
    [template, if has_small { SMALL } else { "" }].concat()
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
    let hash = if blanks.is_on("wide") { "u64" } else { "u32" };
    blanks.set("as_hash", cast("u32", hash));
    let Some(int) = kind.as_int() else { return String::new() };
    let [word, signed] = ['u', 'i'].map(|sign| format!("{sign}{}", word_bits(int)));
    blanks.set("key_as_hash", format!("key{}", cast(&stored, hash)));
    blanks.set("key_as_word", format!("key{}", cast(&stored, &word)));
    blanks.set("key_as_signed", if stored == signed { "key".into() } else { format!("(key as {signed})") });
    blanks.set("word_as_key", cast(&word, &stored));
    blanks.set("word_as_u32", cast(&word, "u32"));
    if let Some(key) = blanks.get("stored_key").map(|key| bare(key).to_owned()) {
        blanks.set("stored_entry", parameter(key.contains("entry")));
        blanks.set("stored_key", key);
    }
    let (true, BuiltKeys::Single(_, keys)) = (int.is_pointer_sized(), &built.keys) else {
        return String::new();
    };
    let words = (0..keys.len()).map(|row| keys.word(row) as i128);
    fit_check(int, words.clone().min().unwrap_or(0), words.max().unwrap_or(0))
}

/// What follows an expression to change its type. A cast that changes nothing would be a lint.
fn cast(from: &str, to: &str) -> String {
    if from == to { String::new() } else { format!(" as {to}") }
}

/// Without the parentheses around all of it, for a place where they would be a lint.
fn bare(expression: &str) -> &str {
    let mut depth = 0;
    let closed = expression.bytes().position(|byte| {
        depth += i32::from(byte == b'(') - i32::from(byte == b')');
        depth == 0
    });
    if closed > Some(0) && closed == Some(expression.len() - 1) {
        &expression[1..expression.len() - 1]
    } else {
        expression
    }
}

/// What to call a function's entry, which it does not use if all have the same number.
fn parameter(is_used: bool) -> &'static str {
    if is_used { "entry" } else { "_" }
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
        let name = field.type_name("StrList");
        types.push(if code.present.is_some() { format!("Option<{name}>") } else { name });
        reads.push(read(field, code));
    }
    for all in &values.items {
        if let (Scalar::Int(int), [least, most]) = (all.scalar, all.bounds()) {
            items.extend(int.is_pointer_sized().then(|| fit_check(int, least, most)));
        }
    }
    if let Some(pool) = &values.texts {
        sheet.texts(pool, ["Where each text starts", "The texts of the values, end to end."], &[]);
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
            items += &struct_definition(name, &values.fields, &types, [visibility; 2]);
            (name.clone(), format!("{name} {{\n{}    }}", lines(true)))
        }
    };
    // Rust 1.63 can make no float, `char` or slice in a constant.
    let is_const = values
        .fields
        .iter()
        .all(|field| matches!(field.scalar, Scalar::Int(_) | Scalar::Bool) && !field.is_list());
    sheet.blanks.set("const", if is_const { "const " } else { "" });
    sheet.blanks.flag("eager_values", is_const && sheet.blanks.is_on("rows"));
    sheet.blanks.set("value_entry", parameter(reads.iter().any(|read| read.contains("entry"))));
    sheet.blanks.set("value_type", type_name);
    sheet.blanks.set("value", value);
    items
}

fn read(field: &PackedField<'_>, FieldCode { cell, list, present }: FieldCode) -> String {
    let value = match (list, field.scalar) {
        (Some((_, len)), Scalar::Text) => {
            format!("StrList {{ start: {}, len: {} }}", bare(&cell), bare(&len))
        }
        (Some((items, len)), _) => format!("{items}.get({cell} as usize..)?.get(..{len} as usize)?"),
        (None, Scalar::Int(int)) if int.name == format!("u{}", word_bits(int)) => bare(&cell).into(),
        (None, Scalar::Int(int)) => format!("{cell} as {}", int.name),
        (None, Scalar::F32 | Scalar::F64) => {
            format!("{}::from_bits({})", field.scalar.type_name(), bare(&cell))
        }
        (None, Scalar::Bool) => format!("{cell} != 0"),
        (None, Scalar::Char) => format!("char::from_u32({cell})?"),
        (None, Scalar::Text) => format!("text({cell})?"),
    };
    present.map_or(value.clone(), |present| format!("if {present} == 0 {{ None }} else {{ Some({value}) }}"))
}

fn constant(Array { name, about, bytes, is_text, element_len, .. }: &Array) -> String {
    let number = |bytes: &[u8]| {
        format!("{:#x}", bytes.iter().rfold(0, |word: u64, &byte| word << 8 | u64::from(byte)))
    };
    let list = |line_len: usize, len: usize, [open, close]: [&str; 2]| {
        let line = |bytes: &[u8]| {
            format!(
                "    {open}{}{close},\n",
                bytes.chunks(len).map(number).collect::<Vec<String>>().join(", ")
            )
        };
        format!("&[\n{}]", bytes.chunks(line_len).map(line).collect::<String>())
    };
    let (type_name, value) = match *element_len {
        1 => (if *is_text { "str" } else { "[u8]" }.into(), quote(bytes, *is_text)),
        2 => ("[u16]".into(), list(24, 2, ["", ""])),
        len => {
            let (row, align) = (format!("[u64; {}]", len.div_ceil(8)), len.next_power_of_two());
            let aligned = format!("#[repr(align({align}))]\n    struct Aligned([{row}; LEN]);");
            (
                format!("[{row}]"),
                format!("{{\n    {aligned}\n    &Aligned({}).0\n}}", &list(len, 8, ["[", "]"])[1..]),
            )
        }
    };
    format!("\n// {about}\nconst {name}: &{type_name} = {value};\n")
}

/// A row takes whole words here.
fn size(Array { bytes, element_len, .. }: &Array) -> usize {
    if *element_len > 2 { bytes.len() / element_len * element_len.next_multiple_of(8) } else { bytes.len() }
}
