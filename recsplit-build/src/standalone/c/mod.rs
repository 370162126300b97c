//! A header for C99 and C++11.
//!
//! In the templates, the documented names start with `table_` or `TABLE_`, which becomes the table's own name. All others
//! start with `own_` or `OWN_`, which becomes `recsplit_` and that name, so that none meets a name of the user's. One word
//! follows, so that `ports` and `ports_long` can share a file.
//!
//! The arithmetic keeps to 32 bits wherever the table allows, since on a small processor anything wider is a call.

pub mod arrays;
mod names;
mod syntax;
mod values;

#[cfg(feature = "cli")]
pub use names::in_comment;
pub use names::{include, is_taken};
pub use syntax::C;

use super::sheet::{Array, Sheet, Syntax, TypedArray};
use crate::built::{Built, BuiltValues};
use crate::emit::{Declaration, summary};
use recsplit_engine::keys::KeyKind;
use recsplit_engine::table::Options;
use syntax::int_type;

const FILE: &str = include_str!("file.txt");
pub(super) const BITS: &str = include_str!("bits.txt");
pub(super) const STORED: &str = include_str!("stored.txt");
pub(super) const ROWS: &str = include_str!("rows.txt");
pub(super) const PIECES: &str = include_str!("pieces.txt");
pub(super) const SMALL: &str = include_str!("small.txt");
const RANGES: &str = include_str!("ranges.txt");
const PUBLIC: &str = include_str!("public.txt");

pub fn file(
    mut sheet: Sheet<C>,
    declaration: &Declaration,
    built: &Built<'_>,
    options: &Options,
) -> (String, String) {
    describe_key(built.kind(), &mut sheet);
    match &built.values {
        BuiltValues::Packed(packed) => values::describe(packed, &declaration.name, &mut sheet),
        BuiltValues::Source { type_name, sources, rows } => {
            values::describe_sources(type_name, sources, rows, &mut sheet)
        }
        BuiltValues::None => {
            sheet.blanks.flag("set", true);
            sheet.blanks.set("value_parameter", "");
        }
    }
    let summary = summary(built, sheet.sizes(arrays::len), false);
    let Sheet { syntax, mut blanks, arrays, typed_arrays, .. } = sheet;
    let doc = declaration.doc.iter().flat_map(|text| text.lines()).chain([""]).map(C::comment);
    blanks.set("summary", &summary);
    blanks.flag("entries", !blanks.is_on("ranges") && !blanks.is_on("approximate"));
    blanks.flag("doc", declaration.doc.is_some());
    blanks.set("doc", doc.collect::<Vec<String>>().join("\n"));
    let includes: Vec<String> = declaration.includes.iter().filter_map(|header| include(header)).collect();
    blanks.flag("includes", !includes.is_empty());
    blanks.set("includes", includes.join("\n"));
    blanks.set("key_start", if declaration.zero_terminated_keys { "start + entry" } else { "start" });
    blanks.flag("section", options.link_section.is_some());
    blanks.set("section", options.link_section.as_deref().unwrap_or_default());
    blanks.set("modes", ["EXTERN", "DEFINE", "PROGMEM"].map(|name| mode(&syntax, name)).join("\n"));

    let [place, linkage] = ["PLACE", "LINKAGE"].map(|name| syntax.constant(name));
    let head = |it: &Array| {
        format!("const unsigned char {}[{}] {place}", syntax.constant(&it.name), arrays::len(it))
    };
    let each = |text: &dyn Fn(&Array) -> String| arrays::for_their_targets(&arrays, arrays::IS_LARGE, text);
    // The compiler counts values that are source, so that the header can check their number.
    let typed_head = |it: &TypedArray| {
        let len = if it.elements.is_empty() { "1" } else { "" };
        format!("{} const {}[{len}] {place}", it.type_name, syntax.constant(&it.name))
    };
    let typed = |text: &dyn Fn(&TypedArray) -> String| {
        typed_arrays.iter().map(|it| text(it) + "\n").collect::<String>()
    };
    let declarations =
        typed(&|it| format!("extern {};", typed_head(it))) + &each(&|it| format!("extern {};", head(it)));
    let definitions =
        typed(&|it| {
            format!("/* {} */\n{linkage} {} ={}", it.about, typed_head(it), arrays::typed_initialiser(it))
        }) + &each(&|it| format!("/* {} */\n{linkage} {} ={}", it.about, head(it), arrays::initialiser(it)));
    blanks.set("declarations", declarations.trim_end());
    blanks.set("definitions", definitions.trim_end());

    // Elsewhere `__builtin_memcpy` may be a call of the library, or read the wrong memory.
    blanks.set("on_large_targets", format!(" && {}", arrays::IS_LARGE));
    let has_small = blanks.is_on("small");
    // An AVR's `unsigned` has 16 bits, and is far quicker there.
    blanks.set("entry_type", if has_small { "unsigned" } else { "uint32_t" });
    let lookup = match () {
        () if blanks.is_on("ranges") => RANGES,
        () if blanks.is_on("rows") => ROWS,
        () => PIECES,
    };
    let template = [FILE, BITS, STORED, lookup, if has_small { SMALL } else { "" }, PUBLIC].concat();
    let template = template.replace("own_", "recsplit_table_").replace("OWN_", "RECSPLIT_TABLE_");
    let template = template
        .replace("table_", &format!("{}_", syntax.lower))
        .replace("TABLE_", &format!("{}_", syntax.upper));
    (blanks.fill(&template), summary)
}

/// Defines the header's own macro for a mode if the user's is empty or 1. Of all numbers and nothing, only nothing
/// adds to 0 and makes `0 - - 1`.
fn mode(syntax: &C, name: &str) -> String {
    let (given, own) = (format!("{}_{name}", syntax.upper), syntax.constant(name));
    format!(
        "#if defined({given}) && !defined({own})\n#if {given} + 0 == 1 || ({given} + 0 == 0 && 0 - {given} - 1 == 1)\n\
         #define {own}\n#endif\n#endif"
    )
}

fn describe_key(kind: &KeyKind, Sheet { blanks, .. }: &mut Sheet<C>) {
    let (given, stored) = match (kind, kind.as_int()) {
        (_, Some(int)) => (format!("{} key", int_type(int)), int_type(int)),
        (KeyKind::Text, _) => ("const char *key, size_t len".into(), "char".into()),
        (KeyKind::Bytes, _) => ("const void *key, size_t len".into(), "unsigned char".into()),
        (other, None) => unreachable!("a header is refused keys of {other:?}"),
    };
    blanks.set("key_word", format!("uint{}_t", kind.as_int().map_or(0, |int| int.bits)));
    blanks.set("parameters", given);
    blanks.set("stored_type", stored);
    blanks.set("arguments", if kind.is_string() { "key, len" } else { "key" });
}
