//! The source of a table's type and of its value.

use super::declaration::Declaration;
use super::key_array::key_array;
use super::sources::{Sources, VALUES};
use crate::rows::{Rows, Values};
use crate::{Error, audience::Audience, jobs};
use recsplit_engine::source::Blobs;
use recsplit_engine::table::{Index, KeysCode, Options};

pub struct Code {
    /// The struct of the values, if there is one.
    pub definition: String,
    pub type_name: String,
    pub value: String,
    /// What `value` calls [`VALUES`], if the values are the user's source.
    pub sources: Option<Sources>,
    pub len: usize,
    /// Whether the compiler makes an array of the keys from a blob.
    pub decodes_keys: bool,
}

pub fn code(
    declaration: &Declaration,
    rows: &Rows<'_>,
    options: &Options,
    blobs: &mut Blobs,
    audience: &Audience,
) -> Result<Code, Error> {
    let crate_path = &declaration.crate_path;
    audience.advance("solving", 0, 0);
    let index = Index::build(&rows.keys, options, jobs::threads(), audience.solving())?;
    audience.advance("writing", 0, 0);
    let KeysCode { constructor, arguments } = KeysCode::new(&index, blobs);
    let (key_type, keys) = key_array(declaration, &rows.keys, &index, blobs)?;
    let field = |name: &str, blobs: &mut Blobs, value: &str| {
        let block = indent(&format!("use {crate_path}::__v2 as rt;\n{}{value}\n", blobs.take_items()), 3);
        format!("        {name}: {{\n{block}        }},\n")
    };
    let mut fields = field("__keys", blobs, &format!("{constructor}({arguments}, {keys})"));

    let kind = match options.fingerprint_bits {
        Some(_) => "Approx",
        None if options.ordered => "Ordered",
        None => "",
    };
    let order = rows.value_rows(&index.rows);
    let mut list = None;
    let (definition, type_name, parameters) = match &*rows.values {
        Values::None => (String::new(), format!("{kind}Set"), key_type),
        Values::Source { type_name, sources } => {
            if list.insert(Sources::new(sources, &order)).doubles_parentheses {
                // Here, since an expression has no item to put it on.
                fields += "        #[allow(clippy::double_parens)]\n";
            }
            fields += &format!("        __values: {VALUES},\n");
            (String::new(), format!("{kind}Map"), format!("{key_type}, {type_name}"))
        }
        Values::Packed(packed) => {
            let code = super::packed::code(packed, declaration, &order, blobs)?;
            fields += &field("__value", blobs, &code.function);
            let type_name = if options.fingerprint_bits.is_some() { "PackedApproxMap" } else { "PackedMap" };
            (code.definition, type_name.into(), format!("{key_type}, {}", code.type_name))
        }
    };
    Ok(Code {
        definition,
        type_name: format!("{crate_path}::{type_name}<{parameters}>"),
        value: format!("{crate_path}::{type_name} {{\n{fields}    }}"),
        sources: list,
        len: index.rows.len(),
        decodes_keys: index.stores_typed_keys(),
    })
}

pub fn indent(lines: &str, depth: usize) -> String {
    let margin = "    ".repeat(depth);
    lines.split_inclusive('\n').flat_map(|line| [if line == "\n" { "" } else { &margin }, line]).collect()
}
