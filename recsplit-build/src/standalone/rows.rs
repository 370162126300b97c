//! The arrays and blanks of the form `rows`.

use super::sheet::{Sheet, Syntax};
use recsplit_engine::displace::{WideLeaf, WidePilots};
use recsplit_engine::format::rows::{LONG_FACTORS, LONG_ROTATION, NARROW, WIDE};
use recsplit_engine::format::{ends::width, words::CASE_BITS};
use recsplit_engine::forms::{RowHash, Rows};
use recsplit_engine::index::Function;

pub fn describe<S: Syntax>(form: &Rows, sheet: &mut Sheet<S>) {
    let Rows { hash, function, entries, rows, case_bits, shortest, long_keys, .. } = form;
    let (&RowHash { row_len, ignores_case, salt, multipliers }, blanks) = (hash, &mut sheet.blanks);
    for (name, is_on) in [
        ("narrow_rows", row_len == NARROW),
        ("wide_rows", row_len == WIDE),
        ("long_keys", *long_keys > 0),
        ("may_miss_early", true),
        ("compares_words", *long_keys > 0),
        ("folds_words", *long_keys > 0 && ignores_case),
        // Narrower loads would only repeat bytes of the shortest key.
        ("reads_one", width(*shortest) <= 1),
        ("reads_two", width(*shortest) <= 2),
        ("reads_four", width(*shortest) <= 4 || row_len == NARROW),
        ("reads_eight", *long_keys > 0),
    ] {
        blanks.flag(name, is_on);
    }
    blanks.set("row_len", row_len);
    blanks.set("hash_bits", u64::BITS);
    blanks.set("rotation", LONG_ROTATION);
    for (name, number) in [
        ("first_multiplier", multipliers[0]),
        ("last_multiplier", multipliers[1]),
        ("second_multiplier", multipliers[2]),
        ("third_multiplier", multipliers[3]),
        ("low_factor", LONG_FACTORS[0]),
        ("high_factor", LONG_FACTORS[1]),
        ("salt", salt),
        ("case_bits", CASE_BITS),
        ("ones", u64::from_le_bytes([1; 8])),
    ] {
        blanks.set(name, sheet.syntax.literal(number.into(), u64::BITS));
    }
    describe_function(function, sheet);
    if let Some(entries) = entries {
        sheet.blanks.flag("ordered", true);
        let entry = sheet.cell("ENTRIES", "The entry of each slot", entries, "slot");
        sheet.blanks.set("entry_of_slot", entry);
    }
    sheet.elements("ROWS", "The words of each key.", rows, row_len);
    if ignores_case {
        sheet.elements("CASES", "Likewise, the bit that lowers each of its letters.", case_bits, row_len);
    }
}

fn describe_function<S: Syntax>(function: &Function, sheet: &mut Sheet<S>) {
    match function {
        Function::WideLeaf(WideLeaf { shift, slots, .. }) => {
            sheet.blanks.flag("leaf", true);
            sheet.blanks.set("leaf_shift", shift);
            sheet.array("SLOTS", "The entry that the top bits of each hash lead to.", slots);
        }
        Function::WidePilots(WidePilots { bucket_bits, pilots }) => {
            sheet.blanks.set("bucket_shift", u64::BITS - bucket_bits);
            sheet.blanks.set("fraction_shift", u64::BITS - u16::BITS - bucket_bits);
            sheet.elements("PILOTS", "The pilot of each bucket, in 16 bits.", pilots, size_of::<u16>());
        }
        Function::Pilots(_) | Function::Parts(_) | Function::Sweep(_) | Function::Trees(_) => {
            unreachable!("standalone rows are never lean")
        }
    }
}
