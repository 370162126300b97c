//! The code that reads a row of packed values.

use super::declaration::{ALLOW, Declaration, pointer_sized_check};
use crate::Error;
use crate::rows::{Field, Packed, Scalar, Shape};
use recsplit_engine::Buffer;
use recsplit_engine::source::Blobs;
use recsplit_engine::store::{Numbers, pack_numbers};

pub struct Code {
    /// The struct, if there is one.
    pub definition: String,
    pub type_name: String,
    /// A closure from an entry to its value.
    pub function: String,
}

const OPTION: &str = "rt::Option";

/// Packs the given rows, in their order.
pub fn code(
    packed: &Packed,
    declaration: &Declaration,
    rows: &[u32],
    blobs: &mut Blobs,
) -> Result<Code, Error> {
    let Declaration { visibility, crate_path, .. } = declaration;
    let type_name = |field: &Field| type_name(field, crate_path);
    let mut texts = super::texts::declare(&packed.fields, rows, blobs)?.into_iter();
    let mut read =
        |number: usize| read(&packed.fields[number], &format!("COLUMN_{number}"), rows, &mut texts, blobs);
    let name = match &packed.shape {
        Shape::Struct(name) => name,
        shape => {
            let (open, close) = if let Shape::Tuple = shape { ("(", ")") } else { ("", "") };
            let join = |parts: Vec<String>| format!("{open}{}{close}", parts.join(", "));
            let function =
                format!("|__row| {OPTION}::Some({})", join((0..packed.fields.len()).map(read).collect()));
            let type_name = join(packed.fields.iter().map(type_name).collect());
            return Ok(Code { definition: String::new(), type_name, function });
        }
    };
    let has_float = packed.fields.iter().any(|field| matches!(field.scalar, Scalar::F32 | Scalar::F64));
    let derives = if has_float { "" } else { ", Eq, Hash" };
    let is_odd = |field: &Field| field.name.contains(char::is_uppercase) || field.name.contains("__");
    let has_odd_names = name.contains('_') || packed.fields.iter().any(is_odd);
    let names = if has_odd_names { "#[allow(non_camel_case_types, non_snake_case)]\n" } else { "" };
    let mut definition = format!(
        "/// The values of one row.\n#[derive(Clone, Copy, Debug, PartialEq{derives})]\n{ALLOW}{names}{visibility}struct {name} {{\n"
    );
    let mut function = format!("|__row| {OPTION}::Some({name} {{\n");
    for (number, field) in packed.fields.iter().enumerate() {
        definition +=
            &format!("    /// The column `{0}`.\n    pub {0}: {1},\n", field.name, type_name(field));
        function += &format!("    {}: {},\n", field.name, read(number));
    }
    Ok(Code { definition: definition + "}\n\n", type_name: name.clone(), function: function + "})" })
}

fn type_name(field: &Field, crate_path: &str) -> String {
    let name = field.scalar.type_name();
    if field.present.is_some() { format!("{crate_path}::__v2::Option<{name}>") } else { name.into() }
}

/// Declares a field's constants, and gives an expression for its value in `__row`.
fn read(
    field: &Field,
    name: &str,
    rows: &[u32],
    texts: &mut dyn Iterator<Item = String>,
    blobs: &mut Blobs,
) -> String {
    let value = if field.scalar == Scalar::Text {
        texts.next().unwrap_or_default()
    } else {
        let signed = matches!(field.scalar, Scalar::Int(int) if int.signed);
        let Numbers { base, width, columns } = pack_numbers(&field.numbers, rows, signed);
        let column =
            |(number, bytes): (u32, &Buffer<u8>)| blobs.packed_column(bytes, (width - 32 * number).min(32));
        let columns = (0..width.div_ceil(32)).zip(&columns).map(column).collect::<Vec<String>>().join(", ");
        let check = match field.scalar {
            Scalar::Int(int) if int.name.ends_with("size") && !rows.is_empty() => {
                let most = rows.iter().map(|&row| field.numbers[row as usize] as i128).max();
                pointer_sized_check(int, base as i128, most.unwrap_or(0))
            }
            _ => String::new(),
        };
        let wider = format!("rt::Wider {{ base: {base:#x}, columns: &[{columns}] }}");
        blobs.constant(
            name,
            "rt::Wider",
            &if check.is_empty() { wider } else { format!("{{ {check}{wider} }}") },
        );
        let number = format!("{name}.get(__row)");
        match field.scalar {
            Scalar::F32 => format!("f32::from_bits({number} as u32)"),
            Scalar::F64 => format!("f64::from_bits({number} as u64)"),
            Scalar::Bool => format!("{number} != 0"),
            Scalar::Char => format!("char::from_u32({number} as u32)?"),
            Scalar::Int(int) if int.name == "u128" => number,
            _ => format!("{number} as {}", field.scalar.type_name()),
        }
    };
    let Some(present) = &field.present else { return value };
    let present: Vec<u32> = rows.iter().map(|&row| present[row as usize].into()).collect();
    let column = blobs.column(&present, 1);
    blobs.constant(&format!("HAS_{name}"), "rt::Column", &column);
    format!("if HAS_{name}.get(__row) == 0 {{ {OPTION}::None }} else {{ {OPTION}::Some({value}) }}")
}
