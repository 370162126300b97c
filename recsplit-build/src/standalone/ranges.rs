//! The arrays and blanks of a range table. Both of its forms are those that the core reads.

use super::sheet::{Sheet, Syntax, word_bits};
use crate::built::{Built, BuiltValues};
use recsplit_engine::format::ranges::{CROWDED_ENDS, LEAF_BITS, MIDDLE_BITS, SET_BITS, STRIDE_BITS, width};
use recsplit_engine::keys::IntType;
use recsplit_engine::ranges::{EliasFano, RangeForm, RangeTable, Trie};

pub fn describe<S: Syntax>(table: &RangeTable, built: &Built<'_>, sheet: &mut Sheet<S>) {
    let int = built.kind().as_int().expect("the keys of a range table are integers or chars");
    // In an array of codes, a set has eight keys to a byte.
    let keys_a_byte = if matches!(built.values, BuiltValues::None) { 1 << SET_BITS } else { 1 };
    let blanks = &mut sheet.blanks;
    blanks.set("len", table.values);
    blanks.flag("reads_fields", true);
    blanks.flag("reads_words", true);
    blanks.set("word_bits", word_bits(int));
    blanks.set("array_width", u8::BITS / keys_a_byte);
    blanks.flag("direct", !table.direct.is_empty());
    blanks.set("direct_keys", table.direct.len() as u32 * keys_a_byte);
    match &table.form {
        RangeForm::Trie(trie) => {
            describe_origin(0, trie.below.into(), int, sheet);
            describe_trie(trie, keys_a_byte, sheet);
        }
        RangeForm::EliasFano(list) => {
            describe_origin(list.origin, list.below, int, sheet);
            if !table.direct.is_empty() {
                sheet.padded_array("DIRECT", "The codes of the first keys.", &table.direct);
            }
            describe_list(list, word_bits(int), sheet);
        }
    }
}

/// Keys before `origin` have the code `below`. A compiler would warn of a test that no key can pass.
fn describe_origin<S: Syntax>(origin: u128, below: u32, int: IntType, sheet: &mut Sheet<S>) {
    let (least, bits) = (if int.signed { !int.max() } else { 0 }, word_bits(int));
    let word = sheet.syntax.literal(origin & u128::MAX >> (u128::BITS - bits), bits);
    sheet.blanks.flag("has_below", origin != least);
    sheet.blanks.set("below", below);
    sheet.blanks.flag("signed", int.signed);
    sheet.blanks.set("signed_origin", origin as i128);
    sheet.blanks.set("origin", word);
}

fn describe_trie<S: Syntax>(trie: &Trie, keys_a_byte: u32, sheet: &mut Sheet<S>) {
    let leaf_keys = keys_a_byte << LEAF_BITS;
    sheet.blanks.flag("trie", true);
    sheet.blanks.set("leaf_keys", leaf_keys);
    sheet.blanks.set("middle_leaves", 1 << MIDDLE_BITS);
    sheet.blanks.set("middle_keys", leaf_keys << MIDDLE_BITS);
    sheet.blanks.set("trie_keys", trie.top.len() as u32 / 2 * (leaf_keys << MIDDLE_BITS));
    sheet.blanks.set("above", trie.above);
    sheet.padded_array("TOP", "Where each middle node starts, in 16 bits.", &trie.top);
    sheet.padded_array("MIDDLE", "Where each leaf starts, in 16 bits.", &trie.middle);
    sheet.padded_array("LEAVES", "The codes. They start with those of the first keys.", &trie.leaves);
}

fn describe_list<S: Syntax>(list: &EliasFano, bits: u32, sheet: &mut Sheet<S>) {
    let &EliasFano { ends, buckets, low_width, code_width, samples, strides, .. } = list;
    let record = code_width + low_width;
    [low_width, code_width, width(ends)].into_iter().for_each(|width| sheet.will_read(width));
    let word = |from: u32| {
        let at = format!("end * {record} + {}", code_width + from);
        sheet.syntax.field("LIST", &at, (low_width - from).min(u32::BITS))
    };
    let words: Vec<String> = (0..low_width.max(1)).step_by(u32::BITS as usize).map(word).collect();
    let (low, mask) = (sheet.joined(&words, bits), sheet.syntax.literal((1 << low_width) - 1, bits));
    let blanks = &mut sheet.blanks;
    blanks.set("low", low);
    blanks.set("low_mask", mask);
    blanks.flag("strides", strides > 0);
    blanks.flag("reads_single_bits", strides > 0);
    for (name, number) in [
        ("ends", ends),
        ("buckets", buckets),
        ("low_width", low_width),
        ("code_width", code_width),
        ("record_width", record),
        ("samples", samples),
        ("sample_width", width(ends)),
        ("strides", strides),
        ("stride", 1 << STRIDE_BITS),
        ("crowded", CROWDED_ENDS),
    ] {
        blanks.set(name, number);
    }
    sheet.array("LIST", "The code and the low bits of each end, and then their counts.", &list.bytes);
}
