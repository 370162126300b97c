//! What a standalone file cannot have. All of it is found before the table is built.

use super::{Language, c};
use crate::Error;
use crate::audience::{Audience, CRATE_PATH, LINK_SECTION, VISIBILITY};
use crate::emit::Declaration;
use crate::rows::{Packed, Rows, Scalar, Shape, Values};
use recsplit_engine::keys::{IntType, KeyKind};
use recsplit_engine::table::Options;

pub fn refuse_uncovered(
    language: Language,
    declaration: &Declaration,
    rows: &Rows<'_>,
    options: &Options,
    audience: &Audience,
) -> Result<(), Error> {
    let kind = match &rows.ranges {
        Some(ranges) if ranges.make_the_table => ranges.list.kind(),
        _ => Some(rows.keys.kind()),
    };
    let (file, own) = match language {
        Language::Rust => ("a standalone file", options.link_section.as_ref().map(|_| no_section(audience))),
        Language::C => ("a C header", lacking_in_c(declaration, kind, &rows.values, options, audience)),
    };
    let lacking = lacking_in_both(declaration, kind, audience)
        .or(own)
        .or_else(|| taken_name(language, declaration, &rows.values));
    lacking.map_or(Ok(()), |what| Err(Error::option(format!("{file} cannot have {what}"))))
}

fn taken_name(language: Language, declaration: &Declaration, values: &Values) -> Option<String> {
    let Values::Packed(Packed { shape: Shape::Struct(name), .. }) = values else { return None };
    let is_taken = match language {
        Language::Rust => name == "Option" || name == "LEN",
        Language::C => c::is_taken(name, &declaration.name),
    };
    is_taken.then(|| format!("a struct named {name}, as its code has a use for that name"))
}

fn no_section(audience: &Audience) -> String {
    format!("{}, which would need `unsafe`", audience.option(LINK_SECTION))
}

fn lacking_in_both(declaration: &Declaration, kind: Option<&KeyKind>, audience: &Audience) -> Option<String> {
    const COVERED: &str = "its keys are strings, byte strings, integers or `char`s";
    Some(match kind {
        None => "a range table with no key to tell its type".into(),
        Some(KeyKind::Bool) => format!("keys of type bool; {COVERED}"),
        Some(KeyKind::Tuple(_)) => format!("keys that are tuples; {COVERED}"),
        Some(KeyKind::Custom) => format!("keys given as Phf(..); {COVERED}"),
        Some(kind) if declaration.key_type.as_ref().is_some_and(|it| *it != kind.type_name()) => {
            format!(
                "a key_type that differs from {}; give the keys as the type that you want",
                kind.type_name()
            )
        }
        _ if declaration.crate_path != Declaration::CRATE_PATH => {
            format!("{}, as it names no crate", audience.option(CRATE_PATH))
        }
        Some(KeyKind::Text | KeyKind::Bytes | KeyKind::Int(_) | KeyKind::Char) => return None,
    })
}

fn lacking_in_c(
    declaration: &Declaration,
    kind: Option<&KeyKind>,
    values: &Values,
    options: &Options,
    audience: &Audience,
) -> Option<String> {
    let foreign = |what: &str, int: IntType| {
        let is_foreign = int.bits > u64::BITS || int.is_pointer_sized();
        is_foreign.then(|| format!("{what} of type {}; choose an integer of 8 to 64 bits", int.name))
    };
    // The compiler hands the name to the assembler as it is.
    let is_plain = |it: char| it.is_ascii_alphanumeric() || "._$,".contains(it);
    let of_values = match values {
        Values::None => None,
        Values::Source { .. } => Some("values that are Rust source; give typed values".into()),
        Values::Packed(packed) => packed.fields.iter().find_map(|field| match field.scalar {
            Scalar::Int(int) => foreign("values", int),
            Scalar::F32 | Scalar::F64 | Scalar::Bool | Scalar::Char | Scalar::Text => None,
        }),
    };
    let of_options = match options.link_section.as_ref().filter(|name| !name.chars().all(is_plain)) {
        Some(name) => Some(format!("the section {name:?}; its name may hold letters, digits and . _ $ ,")),
        None => (declaration.visibility != Declaration::VISIBILITY).then(|| audience.option(VISIBILITY)),
    };
    kind.and_then(KeyKind::as_int).and_then(|int| foreign("keys", int)).or(of_values).or(of_options)
}
