//! The arrays and blanks of a table of single keys: those of its form, and the keys that it stores.

use super::sheet::{Sheet, Syntax, Targets, word_bits};
use super::{pieces, rows};
use recsplit_engine::forms::{Check, Standalone};
use recsplit_engine::keys::KeyKind;
use recsplit_engine::store::Pool;
use recsplit_engine::table::{Form, Table};

pub fn describe<S: Syntax>(table: &Table, sheet: &mut Sheet<S>) {
    sheet.blanks.set("len", table.rows.len());
    sheet.blanks.flag("strings", table.kind.is_string());
    sheet.blanks.flag("ignores_case", table.ignores_case);
    let bits = table.kind.as_int().map_or(u32::BITS, word_bits);
    sheet.blanks.set("word_bits", bits);
    let shortest = match &table.form {
        Form::Rows(form) => {
            rows::describe(form, sheet);
            describe_strings(&form.keys, &table.kind, sheet);
            form.shortest
        }
        Form::Standalone(form @ Standalone { check, lens: [shortest, _], .. }) => {
            pieces::describe(form, table, sheet);
            match check {
                Check::Strings(pool) => describe_strings(pool, &table.kind, sheet),
                Check::Integers(numbers) => {
                    sheet.targets = Targets::All;
                    let stored = sheet.number("KEYS", "Each key", numbers, bits);
                    sheet.blanks.set("stored_key", stored);
                }
                Check::Fingerprints(..) => {}
            }
            *shortest
        }
        _ => unreachable!("the choice gives a standalone table no other form"),
    };
    sheet.blanks.flag("has_shortest", shortest > 0);
    sheet.blanks.set("shortest", shortest);
}

fn describe_strings<S: Syntax>(pool: &Pool, kind: &KeyKind, sheet: &mut Sheet<S>) {
    sheet.targets = Targets::All;
    let offset = sheet.cell("OFFSETS", "Where each key starts", &pool.offsets, "entry");
    sheet.blanks.set("offset", offset);
    let (about, end): (&str, &[u8]) = match sheet.blanks.is_on("zero_terminated") {
        true => ("The keys, each with a zero after it, which the offsets do not count.", &[0]),
        false => ("The keys, end to end.", &[]),
    };
    sheet.strings("KEYS", about, pool, end, *kind == KeyKind::Text);
}
