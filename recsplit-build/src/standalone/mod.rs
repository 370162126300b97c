//! From a built table to a file that carries its own lookup, and so needs no crate: Rust, or a C header.
//!
//! Each language has its lookup as templates, which read almost as the finished file does. The rest of this folder fills
//! in their blanks:
//!
//! ```text
//! Built ──keys, ranges──► a Sheet of arrays, numbers and flags ──rust, c──► the templates, filled in
//! ```
//!
//! `keys` has what every table of single keys needs, and `rows` or `pieces` the rest of its form. `small` adds the form for
//! processors whose pointers have under 64 bits, if the table has one. The file then has both, and its compiler picks.
//!
//! `c89` gives C's templates to `recsplit gperf`, in an older dialect and with a check of its own.
//!
//! `keys` and `ranges` serve both languages, so both get the same bytes. Every array that a lookup reads is one of bytes, and is read a byte
//! at a time, so a file depends on no byte order or alignment. Compilers join those loads where the target allows.

pub mod c;
#[cfg(feature = "cli")]
pub mod c89;
mod keys;
mod language;
mod pieces;
mod ranges;
mod refusals;
mod rows;
mod rust;
mod sheet;
mod small;
pub mod template;

pub use language::Language;
pub use refusals::{refuse_options_of_c, refuse_uncovered};

use crate::built::{Built, BuiltKeys};
use crate::emit::Declaration;
use recsplit_engine::keys::KeyList;
use recsplit_engine::table::{Form, Options, Table};
use sheet::{Sheet, Syntax};
use template::Blanks;

pub const NOTICE: [&str; 2] = [
    "The authors of recsplit permit anyone to use, copy, change and distribute the code in this file, for any",
    "purpose, with no conditions and no warranty. The table's data keeps the terms of its source.",
];

/// The file, and the sentence on its form and size. [`refuse_uncovered`] must have accepted the table.
///
/// The lines of `provenance` say what it is made from.
pub fn file(
    language: Language,
    declaration: &Declaration,
    provenance: &[String],
    built: &Built<'_>,
    options: &Options,
) -> (String, String) {
    match language {
        Language::Rust => rust::file(sheet(rust::Rust, provenance, declaration, built), declaration, built),
        Language::C => c::file(
            sheet(c::C::new(&declaration.name), provenance, declaration, built),
            declaration,
            built,
            options,
        ),
    }
}

fn sheet<S: Syntax>(
    syntax: S,
    provenance: &[String],
    declaration: &Declaration,
    built: &Built<'_>,
) -> Sheet<S> {
    let mut blanks = Blanks::default();
    blanks.flag("zero_terminated", declaration.zero_terminated_keys);
    blanks.set("notice", NOTICE.map(S::comment).join("\n"));
    blanks.set(
        "provenance",
        provenance.iter().map(|line| S::comment(line)).collect::<Vec<String>>().join("\n"),
    );
    match &built.keys {
        BuiltKeys::Single(table, keys) => sheet_of_keys(syntax, blanks, table, keys),
        BuiltKeys::Ranges(table, _) => {
            let mut sheet = Sheet::new(syntax, blanks, table.small.is_some(), false);
            sheet.blanks.flag("ranges", true);
            ranges::describe(table, built, &mut sheet);
            small::describe_ranges(table, built.kind(), &mut sheet);
            sheet
        }
    }
}

fn sheet_of_keys<S: Syntax>(syntax: S, blanks: Blanks, table: &Table, keys: &KeyList) -> Sheet<S> {
    let mut sheet = Sheet::new(syntax, blanks, table.small.is_some(), matches!(table.form, Form::Rows(_)));
    keys::describe(table, &mut sheet);
    small::describe_keys(table, keys, &mut sheet);
    sheet
}
