//! What a standalone file cannot have. All of it is found before the table is built.

use super::{Language, c};
use crate::audience::{Audience, CRATE_PATH, INCLUDE, LINK_SECTION, VISIBILITY, ZERO_TERMINATED};
use crate::emit::Declaration;
use crate::rows::{Field, Packed, Rows, Scalar, Shape, Values};
use crate::{Duplicates, Error};
use recsplit_engine::keys::{IntType, KeyKind};
use recsplit_engine::table::Options;

/// Also for a file that is not standalone.
pub fn refuse_options_of_c(
    language: Language,
    declaration: &Declaration,
    audience: &Audience,
) -> Result<(), Error> {
    let given =
        [(INCLUDE, !declaration.includes.is_empty()), (ZERO_TERMINATED, declaration.zero_terminated_keys)];
    match given.into_iter().find(|it| it.1 && language != Language::C) {
        Some((option, _)) => {
            Err(Error::option(format!("{} is only for a C header", audience.option(option))))
        }
        None => Ok(()),
    }
}

pub fn refuse_uncovered(
    language: Language,
    declaration: &Declaration,
    rows: &Rows<'_>,
    options: &Options,
    policy: Duplicates,
    audience: &Audience,
) -> Result<(), Error> {
    let kind = match &rows.ranges {
        Some(ranges) if ranges.make_the_table => ranges.list.kind(),
        _ => Some(rows.keys.kind()),
    };
    let (file, own) = match language {
        Language::Rust => ("a standalone file", options.link_section.as_ref().map(|_| no_section(audience))),
        Language::C => (
            "a C header",
            lacking_in_c(declaration, kind, &rows.values, options, audience)
                .or_else(|| unterminable(declaration, rows, options, audience)),
        ),
    };
    let collects = policy == Duplicates::Collect;
    let lacking = lacking_in_both(declaration, kind, audience)
        .or(own)
        .or_else(|| endless_item(&rows.values, collects))
        .or_else(|| taken_name(language, declaration, &rows.values, collects));
    lacking.map_or(Ok(()), |what| Err(Error::option(format!("{file} cannot have {what}"))))
}

fn taken_name(
    language: Language,
    declaration: &Declaration,
    values: &Values,
    collects: bool,
) -> Option<String> {
    let Values::Packed(Packed { shape: Shape::Struct(name), fields }) = values else { return None };
    let has_lists =
        fields.iter().any(|field| field.scalar == Scalar::Text && (collects || field.starts.is_some()));
    let is_taken = match language {
        Language::Rust => name == "Option" || name == "LEN" || has_lists && name == "StrList",
        Language::C => c::is_taken(name, &declaration.name, has_lists),
    };
    is_taken.then(|| format!("a struct named {name}, as its code has a use for that name"))
}

/// The items of a list are literals, and there is none for such a float.
fn endless_item(values: &Values, collects: bool) -> Option<String> {
    let Values::Packed(packed) = values else { return None };
    let is_endless = |field: &Field, bits: u128| match field.scalar {
        Scalar::F32 => !f32::from_bits(bits as u32).is_finite(),
        Scalar::F64 => !f64::from_bits(bits as u64).is_finite(),
        Scalar::Int(_) | Scalar::Bool | Scalar::Char | Scalar::Text => false,
    };
    let mut lists = packed.fields.iter().filter(|field| collects || field.starts.is_some());
    lists
        .any(|field| field.numbers.iter().any(|&bits| is_endless(field, bits)))
        .then(|| "an infinity or a NaN in a list".into())
}

fn unterminable(
    declaration: &Declaration,
    rows: &Rows<'_>,
    options: &Options,
    audience: &Audience,
) -> Option<String> {
    let option = declaration.zero_terminated_keys.then(|| audience.option(ZERO_TERMINATED))?;
    if rows.is_range_table() || !rows.keys.kind().is_string() || options.fingerprint_bits.is_some() {
        return Some(format!("{option} unless it stores strings as its keys"));
    }
    let row = (0..rows.keys.len()).find(|&row| rows.keys.strings.get(row).contains(&0))?;
    Some(format!(
        "{option} and the key {} at {}, which has a zero of its own",
        rows.keys.describe(row),
        rows.origin.place(row)
    ))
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
        let addresses = if int.name == "u128" { ", such as IPv6 addresses" } else { "" };
        is_foreign.then(|| format!("{what} of type {}{addresses}; its integers have 8 to 64 bits", int.name))
    };
    // The compiler hands the name to the assembler as it is.
    let is_plain = |it: char| it.is_ascii_alphanumeric() || "._$,".contains(it);
    let of_values = match values {
        Values::None => None,
        // The header puts a name after the type, which such a type would need inside it.
        Values::Source { type_name, .. } => type_name
            .contains(['(', '[', '&'])
            .then(|| format!("values of type {type_name:?}; give that type a name with typedef")),
        Values::Packed(packed) => packed.fields.iter().find_map(|field| match field.scalar {
            Scalar::Int(int) => foreign("values", int),
            Scalar::F32 | Scalar::F64 | Scalar::Bool | Scalar::Char | Scalar::Text => None,
        }),
    };
    let of_options = match options.link_section.as_ref().filter(|name| !name.chars().all(is_plain)) {
        Some(name) => Some(format!("the section {name:?}; its name may hold letters, digits and . _ $ ,")),
        None => (declaration.visibility != Declaration::VISIBILITY).then(|| audience.option(VISIBILITY)),
    };
    let of_includes = declaration.includes.iter().find(|header| c::include(header).is_none());
    let of_includes = of_includes
        .map(|header| format!("the include {header:?}; give a path such as dir/commands.h or <errno.h>"));
    kind.and_then(KeyKind::as_int)
        .and_then(|int| foreign("keys", int))
        .or(of_values)
        .or(of_options)
        .or(of_includes)
}
