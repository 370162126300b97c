//! The source of a table's type and of its value.

use super::declaration::Declaration;
use super::key_array::{key_array, range_samples};
use super::sources::{Sources, VALUES};
use super::summary::summary;
use crate::Error;
use crate::built::{Built, BuiltKeys, BuiltValues};
use recsplit_engine::emit::{Items, KeysCode, RUN_TIME, indent};
use recsplit_engine::keys::{IntType, KeyKind};
use recsplit_engine::table::Options;

pub struct Code {
    /// The struct of the values, if there is one.
    pub definition: String,
    pub type_name: String,
    pub value: String,
    /// What `value` calls [`VALUES`], if the values are the user's source.
    pub sources: Option<Sources>,
    pub summary: String,
    /// The most keys, or items of lists, that the compiler makes from one blob.
    pub decoded: usize,
}

pub fn code(
    declaration: &Declaration,
    built: &Built<'_>,
    options: &Options,
    items: &mut Items,
) -> Result<Code, Error> {
    let (crate_path, Built { keys, values }) = (&declaration.crate_path, built);
    let (KeysCode { constructor, arguments }, (key_type, array), mut decoded) = match keys {
        BuiltKeys::Single(table, keys) => {
            let decoded = if table.needs_key_array() { table.rows.len() } else { 0 };
            (KeysCode::new(table, items), key_array(declaration, keys, table, items)?, decoded)
        }
        BuiltKeys::Ranges(table, kind) => {
            (KeysCode::of_ranges(table, items), range_samples(declaration, table, *kind)?, 0)
        }
    };
    let kind = IntType::named(&key_type).map_or_else(|| built.kind().clone(), KeyKind::Int);
    let array_size = built.key_array_size(&kind);
    let sizes = built.sizes_without_key_array().map(|size| size + array_size.unwrap_or(0));
    let summary = summary(built, sizes, array_size.is_none());
    let field = |name: &str, items: &mut Items, value: &str| {
        let block = indent(&format!("use {crate_path}::__v3 as {RUN_TIME};\n{}{value}\n", items.take()), 3);
        format!("        {name}: {{\n{block}        }},\n")
    };
    let (kind, keys_field) = match (keys, options.fingerprint_bits) {
        (BuiltKeys::Ranges(..), _) => ("Range", "__runs"),
        (BuiltKeys::Single(..), Some(_)) => ("Approx", "__keys"),
        (BuiltKeys::Single(..), None) => (if options.ordered { "Ordered" } else { "" }, "__keys"),
    };
    let mut fields = field(keys_field, items, &format!("{constructor}({arguments}{array})"));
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
            decoded = packed.items.iter().fold(decoded, |most, items| most.max(items.bits.len()));
            let code = super::packed::code(packed, declaration, items);
            fields += &field("__value", items, &code.function);
            // A `PackedMap` may be ordered or not.
            let type_name = format!("Packed{}Map", kind.trim_start_matches("Ordered"));
            (code.definition, type_name, format!("{key_type}, {}", code.type_name))
        }
    };
    Ok(Code {
        definition,
        type_name: format!("{crate_path}::{type_name}<{parameters}>"),
        value: format!("{crate_path}::{type_name} {{\n{fields}    }}"),
        sources: list,
        summary,
        decoded,
    })
}
