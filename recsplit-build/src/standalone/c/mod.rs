//! A header for C99 and C++11.
//!
//! The templates name everything `table_` or `TABLE_`, which becomes the table's own name. One word follows that, so
//! that `ports` and `ports_long` can share a file. The arithmetic keeps to 32
//! bits wherever the table allows, since on a small processor anything wider is a call.

mod arrays;
mod names;

use super::sheet::{Array, FieldCode, Sheet, Syntax};
use crate::built::{Built, BuiltValues, PackedField, PackedValues};
use crate::emit::{Declaration, summary};
use crate::rows::{Scalar, Shape, names::struct_name};
use recsplit_engine::keys::{IntType, KeyKind};
use recsplit_engine::store::Pool;
use recsplit_engine::table::Options;

const FILE: &str = include_str!("file.txt");
const BITS: &str = include_str!("bits.txt");
const KEYS: &str = include_str!("keys.txt");
const RANGES: &str = include_str!("ranges.txt");
const PUBLIC: &str = include_str!("public.txt");

/// With the prefixes of the functions, and of the macros and arrays.
pub struct C {
    lower: String,
    upper: String,
}

impl C {
    pub fn new(name: &str) -> Self {
        Self { lower: name.to_ascii_lowercase(), upper: name.to_ascii_uppercase() }
    }
}

impl Syntax for C {
    const COMMENT: &str = " *";

    fn function(&self, name: &str) -> String {
        format!("{}_{name}", self.lower)
    }

    fn field(&self, array: &str, at: &str, width: u32) -> String {
        format!("{}_bits({}_{array}, {at}, {width})", self.lower, self.upper)
    }

    fn literal(&self, number: u128, _: u32) -> String {
        format!("{number:#x}u")
    }

    fn widened(&self, expression: &str, bits: u32) -> String {
        format!("(uint{bits}_t){expression}")
    }

    fn wrapping_sum(&self, left: &str, right: &str, bits: u32) -> String {
        format!("(uint{bits}_t)({left} + {right})")
    }
}

pub fn file(
    mut sheet: Sheet<C>,
    declaration: &Declaration,
    built: &Built<'_>,
    options: &Options,
) -> (String, String) {
    describe_key(built.kind(), &mut sheet);
    match &built.values {
        BuiltValues::Packed(packed) => describe_values(packed, &declaration.name, &mut sheet),
        _ => {
            sheet.blanks.flag("set", true);
            sheet.blanks.set("value_parameter", "");
        }
    }
    let summary = summary(built, sheet.size(), false);
    let Sheet { syntax: C { lower, upper }, mut blanks, arrays } = sheet;
    blanks.set("summary", &summary);
    blanks.flag("entries", !blanks.is_on("ranges") && !blanks.is_on("approximate"));
    blanks.flag("doc", declaration.doc.is_some());
    blanks.set("doc", names::comment(declaration.doc.as_deref().unwrap_or_default()));
    blanks.flag("section", options.link_section.is_some());
    blanks.set("section", options.link_section.as_deref().unwrap_or_default());

    let head = |it: &Array| {
        format!("const unsigned char {upper}_{}[{}] {upper}_PLACE", it.name, arrays::len(&it.bytes))
    };
    let definition = |it: &Array| {
        format!("/* {} */\n{upper}_LINKAGE {} ={};", it.about, head(it), arrays::initialiser(&it.bytes))
    };
    blanks.flag("long_arrays", arrays.iter().any(|it| arrays::is_long(&it.bytes)));
    blanks.set(
        "declarations",
        arrays.iter().map(|it| format!("extern {};", head(it))).collect::<Vec<String>>().join("\n"),
    );
    blanks.set("definitions", arrays.iter().map(definition).collect::<Vec<String>>().join("\n"));

    let template = [FILE, BITS, if blanks.is_on("ranges") { RANGES } else { KEYS }, PUBLIC].concat();
    let template = template.replace("table_", &format!("{lower}_")).replace("TABLE_", &format!("{upper}_"));
    (blanks.fill(&template), summary)
}

/// The struct for a text: `PORTS` gives `PortsText`.
pub fn text_type(table: &str) -> String {
    let row = struct_name(table);
    format!("{}Text", row.strip_suffix("Row").unwrap_or(&row))
}

fn int_type(int: IntType) -> String {
    format!("{}int{}_t", if int.signed { "" } else { "u" }, int.bits)
}

fn describe_key(kind: &KeyKind, Sheet { blanks, .. }: &mut Sheet<C>) {
    let (given, stored) = match (kind, kind.as_int()) {
        (_, Some(int)) => (format!("{} key", int_type(int)), int_type(int)),
        (KeyKind::Text, _) => ("const char *key, size_t len".into(), "char".into()),
        _ => ("const void *key, size_t len".into(), "unsigned char".into()),
    };
    blanks.set("parameters", given);
    blanks.set("stored_type", stored);
    blanks.set("arguments", if kind.is_string() { "key, len" } else { "key" });
}

fn describe_values(values: &PackedValues<'_>, table: &str, sheet: &mut Sheet<C>) {
    let (codes, row) = (sheet.fields(values), struct_name(table));
    let text_type = text_type(table);
    let row = if let Shape::Struct(name) = values.shape { name.clone() } else { row };
    let (mut members, mut statements) = (Vec::new(), Vec::new());
    let (mut value_type, labels) = (row.clone(), names::members(values));
    for ((field, FieldCode { cell, present }), label) in values.fields.iter().zip(codes).zip(labels) {
        let type_name = match field.scalar {
            Scalar::Int(int) => int_type(int),
            Scalar::F32 => "float".into(),
            Scalar::F64 => "double".into(),
            Scalar::Bool => "bool".into(),
            Scalar::Char => "uint32_t".into(),
            Scalar::Text => text_type.clone(),
        };
        let optional = ["bool present;".into(), format!("{type_name} value;")];
        let within = label.as_ref().map_or("value->".into(), |label| format!("value->{label}."));
        let target = match (&label, &present) {
            (Some(label), Some(_)) => {
                members.push(format!("struct {{ {} }} {label};", optional.join(" ")));
                format!("{within}value")
            }
            (None, Some(_)) => {
                members.extend(optional);
                format!("{within}value")
            }
            (Some(label), None) => {
                members.push(format!("{type_name} {label};"));
                format!("value->{label}")
            }
            (None, None) => {
                value_type.clone_from(&type_name);
                "*value".into()
            }
        };
        statements.extend(present.map(|present| format!("{within}present = {present} != 0;")));
        statements.push(assignment(field, &type_name, &target, &cell, sheet));
    }
    values.texts.iter().for_each(|pool| describe_texts(pool, sheet));
    let blanks = &mut sheet.blanks;
    blanks.flag("row", !members.is_empty());
    blanks.set("members", members.join("\n    "));
    blanks.set("statements", statements.join("\n    "));
    blanks.set("value_parameter", format!(", {value_type} *value"));
    blanks.set("value_type", value_type);
    blanks.set("text_type", text_type);
}

fn assignment(
    field: &PackedField<'_>,
    type_name: &str,
    target: &str,
    cell: &str,
    sheet: &mut Sheet<C>,
) -> String {
    let prefix = &sheet.syntax.lower;
    sheet.blanks.flag("floats", field.scalar == Scalar::F32);
    sheet.blanks.flag("doubles", field.scalar == Scalar::F64);
    match field.scalar {
        Scalar::Int(_) | Scalar::Char => format!("{target} = ({type_name}){cell};"),
        Scalar::F32 | Scalar::F64 => format!("{target} = {prefix}_{type_name}({cell});"),
        Scalar::Bool => format!("{target} = {cell} != 0;"),
        Scalar::Text => format!("{prefix}_text({cell}, &{target});").replace("&*", ""),
    }
}

/// C expects a zero after a text.
fn describe_texts(pool: &Pool, sheet: &mut Sheet<C>) {
    let mut bytes = Vec::new();
    for text in pool.strings() {
        bytes.extend_from_slice(text);
        bytes.push(0);
    }
    sheet.blanks.flag("texts", true);
    sheet.blanks.set("bound_width", pool.offsets.width);
    sheet.column("BOUNDS", "Where each text would start without the zeros", &pool.offsets);
    sheet.array("TEXTS", "The texts of the values, each with a zero after it.", &bytes, false);
}
