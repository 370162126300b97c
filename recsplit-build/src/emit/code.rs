//! The source of a table's type and of its value.

use super::declaration::Declaration;
use super::key_array::key_array;
use super::sources::{Sources, VALUES};
use super::summary::summary;
use crate::Error;
use crate::built::{Built, BuiltValues};
use recsplit_engine::emit::{Items, KeysCode, RUN_TIME};
use recsplit_engine::table::Options;

pub struct Code {
    /// The struct of the values, if there is one.
    pub definition: String,
    pub type_name: String,
    pub value: String,
    /// What `value` calls [`VALUES`], if the values are the user's source.
    pub sources: Option<Sources>,
    pub len: usize,
    pub summary: String,
    /// Whether the compiler makes an array of the keys from a blob.
    pub decodes_keys: bool,
}

pub fn code(
    declaration: &Declaration,
    built: &Built<'_>,
    options: &Options,
    items: &mut Items,
) -> Result<Code, Error> {
    let (crate_path, Built { keys, table, values }) = (&declaration.crate_path, built);
    let KeysCode { constructor, arguments } = KeysCode::new(table, items);
    let (key_type, keys) = key_array(declaration, keys, table, items)?;
    let summary = summary(built, &key_type);
    let field = |name: &str, items: &mut Items, value: &str| {
        let block = indent(&format!("use {crate_path}::__v2 as {RUN_TIME};\n{}{value}\n", items.take()), 3);
        format!("        {name}: {{\n{block}        }},\n")
    };
    let mut fields = field("__keys", items, &format!("{constructor}({arguments}, {keys})"));

    let kind = match options.fingerprint_bits {
        Some(_) => "Approx",
        None if options.ordered => "Ordered",
        None => "",
    };
    let mut list = None;
    let (definition, type_name, parameters) = match values {
        BuiltValues::None => (String::new(), format!("{kind}Set"), key_type),
        BuiltValues::Source { type_name, sources, rows } => {
            if list.insert(Sources::new(sources, rows)).doubles_parentheses {
                // Here, since an expression has no item to put it on.
                fields += "        #[allow(clippy::double_parens)]\n";
            }
            fields += &format!("        __values: {VALUES},\n");
            (String::new(), format!("{kind}Map"), format!("{key_type}, {type_name}"))
        }
        BuiltValues::Packed(packed) => {
            let code = super::packed::code(packed, declaration, items);
            fields += &field("__value", items, &code.function);
            let type_name = if options.fingerprint_bits.is_some() { "PackedApproxMap" } else { "PackedMap" };
            (code.definition, type_name.into(), format!("{key_type}, {}", code.type_name))
        }
    };
    Ok(Code {
        definition,
        type_name: format!("{crate_path}::{type_name}<{parameters}>"),
        value: format!("{crate_path}::{type_name} {{\n{fields}    }}"),
        sources: list,
        len: table.rows.len(),
        summary,
        decodes_keys: table.needs_key_array(),
    })
}

pub fn indent(lines: &str, depth: usize) -> String {
    let margin = "    ".repeat(depth);
    lines.split_inclusive('\n').flat_map(|line| [if line == "\n" { "" } else { &margin }, line]).collect()
}
