//! The arrays and blanks of the forms `bytes` and `sorted`, which serve processors whose pointers have under 64 bits.

use super::sheet::{Sheet, Syntax, Targets};
use recsplit_engine::format::bytes::LENGTH;
use recsplit_engine::forms::Bytes;
use recsplit_engine::keys::{IntType, KeyKind, KeyList};
use recsplit_engine::ranges::{RangeTable, Sorted};
use recsplit_engine::table::Table;

pub fn describe_keys<S: Syntax>(table: &Table, keys: &KeyList, sheet: &mut Sheet<S>) {
    sheet.targets = Targets::Small;
    table.small.iter().for_each(|form| describe_bytes(form, table, keys.strings.shortest(), sheet));
    sheet.targets = Targets::All;
}

pub fn describe_ranges<S: Syntax>(table: &RangeTable, kind: &KeyKind, sheet: &mut Sheet<S>) {
    table.small.iter().zip(kind.as_int()).for_each(|(form, int)| describe_sorted(form, int, sheet));
    sheet.targets = Targets::All;
}

fn describe_bytes<S: Syntax>(
    Bytes { terms, pilots, entries, keys }: &Bytes,
    table: &Table,
    shortest: usize,
    sheet: &mut Sheet<S>,
) {
    let term = |&(position, multiplier): &(i8, u16)| {
        let byte = sheet.syntax.byte(position, &table.kind, shortest);
        match table.ignores_case && position != LENGTH {
            true => format!("({byte} | 0x20) * {multiplier}"),
            false => format!("{byte} * {multiplier}"),
        }
    };
    let sum = terms.iter().map(term).collect::<Vec<String>>().join(" +\n        ");
    sheet.blanks.set("sum", sum);
    sheet.blanks.set("bucket_mask", pilots.len() - 1);
    sheet.blanks.flag("byte_entries", !entries.is_empty());
    sheet.blanks.flag(
        "byte_lengths",
        keys.as_ref().is_some_and(|pool| pool.strings().all(|key| key.len() <= u8::MAX.into())),
    );
    sheet.blanks.flag("may_miss_early", table.kind.is_string());
    sheet.array("BYTEPILOTS", "The pilot of each bucket of sums.", pilots);
    if !entries.is_empty() {
        sheet.array("BYTESLOTS", "The entry in each slot.", entries);
    }
}

/// The runs become code. That of the last one is what is left when none of the others has the key.
fn describe_sorted<S: Syntax>(
    Sorted { origin, below, ends, codes }: &Sorted,
    int: IntType,
    sheet: &mut Sheet<S>,
) {
    let (otherwise, least, mut lines) =
        (codes[ends.len()], if int.signed { !int.max() } else { 0 }, Vec::new());
    let bits = sheet.syntax.narrowest_word(int);
    let mut add = |first: u128, last: u128, code: u8| {
        let [first, last] =
            [first, last].map(|key| sheet.syntax.literal(key & u128::MAX >> (u128::BITS - bits), bits));
        lines.extend((code != otherwise).then(|| sheet.syntax.range(&first, &last, code)));
    };
    if *origin != least {
        add(least, origin.wrapping_sub(1), *below);
    }
    let mut first = *origin;
    for (&end, &code) in ends.iter().zip(codes) {
        let last = origin.wrapping_add(end.into());
        add(first, last, code);
        first = last.wrapping_add(1);
    }
    sheet.blanks.set("runs", lines.join("\n"));
    sheet.blanks.set("otherwise", otherwise);
}
