//! The arrays and blanks of the form `standalone`, which hashes a key in pieces.

use super::sheet::{Sheet, Syntax};
use recsplit_engine::displace::WideLeaf;
use recsplit_engine::format::node::{LEAF_UNIT, SEED_FACTOR};
use recsplit_engine::format::pilot::PILOT_BASE;
use recsplit_engine::format::shape::{Level, Shape, leaf_widths};
use recsplit_engine::forms::{Check, Slots, Standalone};
use recsplit_engine::index::{Mixing, Pieces};
use recsplit_engine::store::Column;
use recsplit_engine::table::Table;

pub fn describe<S: Syntax>(form: &Standalone, table: &Table, sheet: &mut Sheet<S>) {
    let (Standalone { hash, slots, entries, lens: [_, longest], check }, blanks) = (form, &mut sheet.blanks);
    let may_have_no_slot =
        table.rows.is_empty() || matches!(slots, Slots::Parts { .. } | Slots::Trees { .. });
    blanks.set("absorb", if table.ignores_case { "caseless" } else { "step" });
    blanks.set("longest", longest);
    blanks.flag("may_have_no_slot", may_have_no_slot);
    blanks.flag("may_miss_early", may_have_no_slot || table.kind.is_string());
    blanks.flag("reads_words", table.kind.is_string());
    blanks.flag("reads_eight", table.kind.is_string() && hash.bits > u32::BITS);
    blanks.flag(
        "folds_words",
        table.ignores_case && (hash.mixing != Mixing::Product || matches!(check, Check::Strings(_))),
    );
    blanks.flag("compares_words", matches!(check, Check::Strings(_)));
    blanks.flag("long_words", table.kind.as_int().is_some_and(|int| int.bits > hash.bits));
    describe_hash(*hash, sheet);
    describe_slots(slots, hash.bits, sheet);
    if let Some(entries) = entries {
        sheet.blanks.flag("ordered", true);
        let entry = sheet.cell("ENTRIES", "The entry of each slot", entries, "entry");
        sheet.blanks.set("entry_of_slot", entry);
    }
    if let Check::Fingerprints(salt, column) = check {
        describe_fingerprints(*salt, column, hash.bits, sheet);
    }
}

fn describe_hash<S: Syntax>(hash: Pieces, Sheet { syntax, blanks, .. }: &mut Sheet<S>) {
    blanks.flag("wide", hash.bits > u32::BITS);
    blanks.flag("shifted", hash.mixing != Mixing::Product);
    blanks.flag("twice", hash.mixing == Mixing::Twice);
    blanks.set("load", if hash.bits > u32::BITS { "word64" } else { "word" });
    blanks.set("piece_len", hash.bits / 8);

    blanks.set(
        "ones",
        syntax.literal((u64::from_le_bytes([1; 8]) >> (u64::BITS - hash.bits)).into(), hash.bits),
    );
    let has_usual_len = hash.usual_len > 2 * hash.bits as usize / 8;
    blanks.flag("has_usual_len", has_usual_len);
    blanks.set("reach", if has_usual_len { syntax.function("reach") + "(len)" } else { "len".into() });
    blanks.set("hash_bits", hash.bits);
    blanks.set("salt", syntax.literal(hash.salt.into(), hash.bits));
    blanks.set("factor", syntax.literal(hash.factor.into(), hash.bits));
    blanks.set("shift", hash.shift());
    blanks.set("usual_len", hash.usual_len);
    blanks.set("pilot_base", syntax.literal(PILOT_BASE.into(), hash.bits));
    blanks.set("seed_factor", syntax.literal(SEED_FACTOR.into(), u32::BITS));
}

fn describe_slots<S: Syntax>(slots: &Slots, hash_bits: u32, sheet: &mut Sheet<S>) {
    match slots {
        Slots::WideLeaf(WideLeaf { multiplier, shift, slots }) => {
            let unused = u64::BITS - hash_bits;
            sheet.blanks.flag("leaf", true);
            sheet
                .blanks
                .set("multiplier", sheet.syntax.literal((multiplier << unused >> unused).into(), hash_bits));
            sheet.blanks.set("leaf_shift", shift - unused);
            sheet.array("SLOTS", "The entry that each spread hash leads to.", slots);
        }
        Slots::Pilots(pilots) | Slots::Parts { pilots, .. } => {
            sheet.blanks.set("buckets", pilots.len());
            sheet.array("PILOTS", "The pilot of each bucket.", pilots);
        }
        Slots::Trees { codes, shape, buckets, firsts, starts } => {
            sheet.blanks.flag("trees", true);
            sheet.blanks.flag("reads_single_bits", true);
            sheet.blanks.set("buckets", buckets);
            sheet.blanks.set("first_width", firsts.width);
            sheet.blanks.set("start_width", starts.width);
            sheet.column("FIRSTS", "The first slot of each bucket", firsts);
            sheet.column("STARTS", "The bit at which each bucket's codes start", starts);
            sheet.array("CODES", "The seeds of all trees, as Golomb-Rice codes.", codes);
            describe_levels(shape, sheet);
        }
    }
    if let Slots::Parts { parts, firsts, .. } = slots {
        sheet.blanks.flag("parts", true);
        sheet.blanks.set("parts", parts);
        sheet.blanks.set("first_width", firsts.width);
        sheet.column("FIRSTS", "The first slot of each part", firsts);
    }
}

/// The leaves count as one more level, whose children are single slots. One loop then walks a whole tree.
fn describe_levels<S: Syntax>(shape: &Shape, sheet: &mut Sheet<S>) {
    let leaves = ([LEAF_UNIT, Level::reciprocal(LEAF_UNIT), 0, 0], shape.leaves().get(2..).unwrap_or(&[]));
    let facts = |it: &Level| [it.unit.into(), it.reciprocal, it.skip_bits.into(), it.skip_codes.into()];
    let levels: Vec<([u32; 4], &[u8])> =
        [leaves].into_iter().chain(shape.levels().iter().map(facts).zip(shape.rice_rows())).collect();
    let (mut numbers, mut widths) = (Vec::new(), Vec::new());
    for (facts, own_widths) in levels.into_iter().rev() {
        numbers.extend(facts.into_iter().chain([widths.len() as u32]));
        widths.extend(own_widths);
    }
    widths.iter().for_each(|&code| sheet.will_read(leaf_widths(code).0));
    let column = Column::up_to(&numbers, Level::reciprocal(LEAF_UNIT) as usize);
    sheet.blanks.set("level_width", column.width);
    sheet.column("LEVELS", "Five numbers for each level of the trees, from the top", &column);
    sheet.array("WIDTHS", "The widths of the codes' fixed parts, by level and number of children.", &widths);
}

fn describe_fingerprints<S: Syntax>(salt: u64, column: &Column, hash_bits: u32, sheet: &mut Sheet<S>) {
    sheet.blanks.flag("approximate", true);
    sheet.blanks.set("print_width", column.width);
    if column.width > 0 {
        sheet.blanks.flag("fingerprints", true);
        sheet.blanks.set("second_salt", sheet.syntax.literal(salt.into(), hash_bits));
        sheet.blanks.set("print_shift", hash_bits - column.width);
        sheet.column("PRINTS", "The fingerprint of each key", column);
    }
}
