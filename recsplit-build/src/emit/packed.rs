//! The code that reads a row of packed values.

use super::declaration::{ALLOW, Declaration, pointer_sized_check};
use crate::built::{self, Cells, ListCells, PackedField, PackedValues, TextCells};
use crate::rows::{Scalar, Shape};
use recsplit_engine::emit::{Items, PoolCode};
use recsplit_engine::keys::IntType;
use recsplit_engine::store::{Numbers, Pool};

pub struct Code {
    /// The struct, if there is one.
    pub definition: String,
    pub type_name: String,
    /// A closure from an entry to its value.
    pub function: String,
}

const OPTION: &str = "rt::Option";
/// The closure's argument.
const ROW: &str = "__row";
/// The constant that holds the strings.
const TEXTS: &str = "TEXTS";
/// The compiler takes about 40 ms to see that a megabyte is ASCII, and so a third of a second for this.
const MOST_ASCII: usize = 8 << 20;

pub fn code(values: &PackedValues<'_>, declaration: &Declaration, items: &mut Items) -> Code {
    let Declaration { visibility, crate_path, .. } = declaration;
    let (fields, reads) = (&values.fields, reads(values, items));
    let types: Vec<String> = fields.iter().map(|field| type_name(field, crate_path)).collect();
    let Shape::Struct(name) = values.shape else {
        let (open, close) = if let Shape::Tuple = values.shape { ("(", ")") } else { ("", "") };
        let join = |parts: &[String]| format!("{open}{}{close}", parts.join(", "));
        let function = format!("|{ROW}| {OPTION}::Some({})", join(&reads));
        return Code { definition: String::new(), type_name: join(&types), function };
    };
    let line = |(field, read): (&PackedField<'_>, String)| format!("    {}: {read},\n", field.name);
    let lines: String = fields.iter().zip(reads).map(line).collect();
    Code {
        definition: struct_definition(name, fields, &types, [visibility, "pub "]),
        type_name: name.clone(),
        function: format!("|{ROW}| {OPTION}::Some({name} {{\n{lines}}})"),
    }
}

/// The struct of the values, whose fields have these types.
pub fn struct_definition(
    name: &str,
    fields: &[PackedField<'_>],
    types: &[String],
    [visibility, field_visibility]: [&str; 2],
) -> String {
    let has_float = fields.iter().any(|field| matches!(field.scalar, Scalar::F32 | Scalar::F64));
    let derives = if has_float { "" } else { ", Eq, Hash" };
    let is_odd =
        |field: &PackedField<'_>| field.name.contains(char::is_uppercase) || field.name.contains("__");
    let has_odd_names = name.contains('_') || fields.iter().any(is_odd);
    let names = if has_odd_names { "#[allow(non_camel_case_types, non_snake_case)]\n" } else { "" };
    let mut definition = format!(
        "/// The values of one row.\n#[derive(Clone, Copy, Debug, PartialEq{derives})]\n{ALLOW}{names}{visibility}struct {name} {{\n"
    );
    for (PackedField { name, .. }, type_name) in fields.iter().zip(types) {
        definition += &format!("    /// The column `{name}`.\n    {field_visibility}{name}: {type_name},\n");
    }
    definition + "}\n\n"
}

fn type_name(field: &PackedField<'_>, crate_path: &str) -> String {
    let name = field.type_name(&format!("{crate_path}::StrList"));
    if field.present.is_some() { format!("{crate_path}::__v3::Option<{name}>") } else { name }
}

/// Declares the constants of all fields, and gives an expression for each one's value.
fn reads(values: &PackedValues<'_>, items: &mut Items) -> Vec<String> {
    let text_cells = values
        .fields
        .iter()
        .filter_map(|it| if let Cells::Texts(cells) = &it.cells { Some(cells) } else { None });
    let texts: Vec<String> =
        text_cells.enumerate().map(|(number, cells)| read_text(cells, number, items)).collect();
    values.texts.iter().for_each(|pool| declare_texts(pool, items));
    values.items.iter().enumerate().for_each(|(number, all)| declare_items(all, number, items));
    let mut texts = texts.into_iter();
    let read = |(number, field): (usize, &PackedField<'_>)| {
        let name = format!("COLUMN_{number}");
        let value = match &field.cells {
            Cells::Texts(_) => texts.next().unwrap_or_default(),
            Cells::Numbers { numbers, most } => read_number(field.scalar, numbers, *most, &name, items),
            Cells::Lists(cells) => read_list(field.scalar, cells, number, items),
        };
        let Some(present) = &field.present else { return value };
        let present = items.named_column(&format!("HAS_{name}"), present);
        format!("if {present}.get({ROW}) == 0 {{ {OPTION}::None }} else {{ {OPTION}::Some({value}) }}")
    };
    values.fields.iter().enumerate().map(read).collect()
}

fn read_text(cells: &TextCells, number: usize, items: &mut Items) -> String {
    match cells {
        TextCells::From(first) => format!("{TEXTS}.text({first} + {ROW})"),
        TextCells::Numbered(column) => {
            format!(
                "{TEXTS}.text({}.get({ROW}) as usize)",
                items.named_column(&format!("TEXT_NUMBERS_{number}"), column)
            )
        }
    }
}

fn declare_texts(pool: &Pool, items: &mut Items) {
    let PoolCode { blob, offsets, strings } = items.pool(TEXTS, pool, true);
    // Anything may become of bytes in a link section, after the compiler has checked them.
    if pool.bytes.len() <= MOST_ASCII && !items.are_placed() && pool.bytes.is_ascii() {
        items.constant(TEXTS, "rt::Ascii", &format!("rt::Ascii::new({blob}, {offsets})"));
    } else {
        items.constant(TEXTS, "rt::Strings", &strings);
    }
}

/// Numbers are an array of their own type, so that a list can be a slice of it.
fn declare_items(all: &built::Items, number: usize, items: &mut Items) {
    let (name, type_name, len) = (format!("ITEMS_{number}"), all.scalar.type_name(), all.bits.len());
    if all.scalar == Scalar::Text {
        items.named_column(&name, &all.text_numbers());
        return;
    }
    let (size, mut bytes) = (all.scalar.size(), Vec::new());
    all.bits.iter().for_each(|bits| bytes.extend_from_slice(&bits.to_le_bytes()[..size]));
    let (blob, [least, most]) = (items.literal(&bytes), all.bounds());
    let value = match all.scalar {
        Scalar::Int(int) if int.is_pointer_sized() => {
            format!("{{ {}rt::ints({blob}, {size}) }}", pointer_sized_check(int, least, most))
        }
        Scalar::Int(_) | Scalar::F32 | Scalar::F64 => format!("rt::ints({blob}, {size})"),
        Scalar::Bool => format!("rt::bools({blob})"),
        Scalar::Char => format!("rt::chars({blob})"),
        Scalar::Text => unreachable!("texts are no numbers"),
    };
    items.variable(&name, &format!("[{type_name}; {len}]"), &value);
}

fn read_list(scalar: Scalar, cells: &ListCells, number: usize, items: &mut Items) -> String {
    let place = Scalar::Int(IntType::new("u32", u32::BITS));
    let [start, len] = [("STARTS", &cells.starts), ("LENS", &cells.lens)]
        .map(|(name, numbers)| read_number(place, numbers, None, &format!("{name}_{number}"), items));
    match scalar == Scalar::Text {
        true => format!(
            "rt::str_list(|__at| {TEXTS}.text(ITEMS_{}.get(__at) as usize), {start}, {len})",
            cells.items
        ),
        false => format!("rt::slice(&ITEMS_{}, {start}, {len})?", cells.items),
    }
}

fn read_number(
    scalar: Scalar,
    numbers: &Numbers,
    most: Option<i128>,
    name: &str,
    items: &mut Items,
) -> String {
    let columns: Vec<String> = numbers.columns.iter().map(|column| items.column(column)).collect();
    let mut value = format!("rt::Numbers::new({:#x}, const {{ &[{}] }})", numbers.base, columns.join(", "));
    if let (Scalar::Int(int), Some(most)) = (scalar, most) {
        value = format!("{{ {}{value} }}", pointer_sized_check(int, numbers.base as i128, most));
    }
    let number = format!("{}.get({ROW})", items.constant(name, "rt::Numbers<'static>", &value));
    match scalar {
        Scalar::F32 => format!("f32::from_bits({number} as u32)"),
        Scalar::F64 => format!("f64::from_bits({number} as u64)"),
        Scalar::Bool => format!("{number} != 0"),
        Scalar::Char => format!("char::from_u32({number} as u32)?"),
        Scalar::Int(int) if int.name == "u128" => number,
        Scalar::Int(int) => format!("{number} as {}", int.name),
        Scalar::Text => unreachable!("texts are no numbers"),
    }
}
