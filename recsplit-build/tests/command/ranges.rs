//! Ranges in files. A reading is right if it gives the source of a table that is given those ranges directly.

use crate::Folder;
use recsplit_build::{Duplicates, Error, Layout, RangeKey, Table, TableKey};
use std::ops::RangeInclusive;

/// The source, or an empty text, and the messages.
pub fn generate(name: &str, text: &str, flags: &str) -> (String, String) {
    let folder = Folder::new();
    std::fs::write(folder.path(name), text).unwrap();
    let mut command = folder.command(env!("CARGO_BIN_EXE_recsplit"));
    let output = command.args(["gen", name, "--name", "T"]).args(flags.split(' ')).output().unwrap();
    assert_eq!(output.status.success(), !output.stdout.is_empty());
    (String::from_utf8(output.stdout).unwrap(), String::from_utf8(output.stderr).unwrap())
}

pub fn ranges<K: RangeKey + TableKey>(rows: &[(RangeInclusive<K>, &str)]) -> (String, String) {
    let mut table = Table::packed::<&str>("T");
    rows.iter().for_each(|(range, value)| _ = table.range(range.clone(), value));
    (table.to_source().unwrap(), String::new())
}

fn keys<K: TableKey>(rows: impl IntoIterator<Item = (K, &'static str)>) -> (String, String) {
    (Table::packed::<&str>("T").entries(rows).to_source().unwrap(), String::new())
}

#[track_caller]
pub fn says((source, messages): (String, String), has_source: bool, parts: &[&str]) {
    assert!(
        source.is_empty() != has_source && parts.iter().all(|part| messages.contains(part)),
        "{messages}"
    );
}

const UNICODE: &str = "--delimiter ; --no-header --key 1:hex-char --value 3";

#[test]
fn a_cell_may_be_a_range_and_equal_neighbours_merge() {
    let flags = "--no-header --key 1:i8 --value 2 --range-table";
    let table = generate("a.csv", "5..=7,b\n-128--3,a\n-2,a\n8..127,b\n", flags);
    assert_eq!(table, ranges(&[(i8::MIN..=-2, "a"), (5..=127, "b")]));
    let whole =
        generate("a.txt", &format!("0-{}\n", u128::MAX), "--key 1:u128 --range-table --layout compact");
    assert_eq!(whole.0, Table::set("T").range(0..=u128::MAX).layout(Layout::Compact).to_source().unwrap());
    let json = generate("a.json", r#"{"1-3": "a", "9": "b"}"#, "--key key:u8 --value value --range-table");
    assert_eq!(json, ranges(&[(1u8..=3, "a"), (9..=9, "b")]));
}

#[test]
fn a_range_may_have_a_start_and_an_end_column() {
    let (text, flags) =
        ("start,end,zone\n10,13,a\n20,22,b\n", "--key start:u32 --range-end end --value zone");
    assert_eq!(
        generate("a.csv", text, &format!("{flags} --range-table")),
        ranges(&[(10u32..=13, "a"), (20..=22, "b")])
    );
    assert_eq!(
        generate("a.csv", text, flags),
        keys((10u32..=13).map(|it| (it, "a")).chain((20..=22).map(|it| (it, "b"))))
    );
    says(generate("a.csv", text, "--header --key 1..2:u32 --ranges --value zone"), true, &["--range-end"]);
    says(generate("a.csv", "start,end,zone\n3,1,a\n", flags), false, &["a.csv:2:1", "runs backward"]);
    says(generate("a.csv", "start,end,zone\n3,,a\n", flags), false, &["a.csv:2:3", "no end"]);
    let json =
        generate("a.jsonl", r#"{"start": 1, "end": 2, "zone": "a"}"#, &format!("{flags} --range-table"));
    assert_eq!(json, ranges(&[(1u32..=2, "a")]));
}

#[test]
fn a_first_and_a_last_row_are_one_range() {
    let text = "0041;A;Lu\n3400;<Ideograph, First>;Lo\n3405;<Ideograph, Last>;Lo\n";
    let with = |text: &str, flag: &str| generate("a.txt", text, &format!("{UNICODE} {flag}"));
    assert_eq!(with(text, "--range-table"), ranges(&[('A'..='A', "Lu"), ('\u{3400}'..='\u{3405}', "Lo")]));
    assert_eq!(
        with(text, "--ranges"),
        keys([('A', "Lu")].into_iter().chain(('\u{3400}'..='\u{3405}').map(|it| (it, "Lo"))))
    );
    assert_eq!(with(text, "--range-table --where 3=Lu"), ranges(&[('A'..='A', "Lu")]));
    says(generate("a.txt", text, UNICODE), true, &["a.txt:2:6", "--range-table"]);
    says(with("3400;<Ideograph, First>;Lo\n", "--range-table"), true, &["a.txt:1:6", "one key"]);
    says(with(&text.replace("3405", "3300"), "--range-table"), false, &["a.txt:3:1", "runs backward"]);
}

#[test]
fn a_range_table_of_chars_leaves_surrogates_out() {
    let text = "D7F0..D800;;a\nD801..DFFE;;b\nDFFF..E001;;c\n";
    let table = generate("a.txt", text, &format!("{UNICODE} --range-table"));
    assert_eq!(table, ranges(&[('\u{d7f0}'..='\u{d7ff}', "a"), ('\u{e000}'..='\u{e001}', "c")]));
    says(
        generate("a.txt", text, &format!("{UNICODE} --ranges")),
        false,
        &["a.txt:1:1", "surrogates are no chars", "hex-u32"],
    );
}

#[test]
fn an_overlap_names_both_places_unless_one_is_to_win() {
    let with = |flag: &str| {
        generate(
            "a.csv",
            "1-9,a\n20,b\n4-5,c\n",
            &format!("--no-header --key 1:u8 --value 2 --range-table{flag}"),
        )
    };
    says(with(""), false, &["a.csv:3:1: the range 4..=5 overlaps 1..=9, given at a.csv:1:1", "--duplicates"]);
    assert_eq!(
        with(" --duplicates keep-last"),
        ranges(&[(1u8..=3, "a"), (4..=5, "c"), (6..=9, "a"), (20..=20, "b")])
    );
    says(with(" --ordered"), false, &["does not take", "ordered"]);
    says(generate("a.txt", "9-1\n", "--key 1:u8 --range-table"), false, &["a.txt:1:1", "runs backward"]);
    says(generate("a.txt", "a\n", "--range-table"), false, &["--range-table", "integers"]);
}

#[test]
fn storing_every_key_is_warned_of_if_it_costs_much() {
    says(
        generate("a.txt", "1-5000\n", "--key 1:u32 --ranges"),
        true,
        &["warning: a.txt", "5000 keys", "--range-table"],
    );
    let sparse: String = (0..2000).map(|number| format!("{}\n", number * 7919)).collect();
    for text in ["1-50\n", &sparse] {
        assert_eq!(generate("a.txt", text, "--key 1:u32 --ranges").1, "");
    }
}

/// Counting the file's lines for each range would take this minutes.
#[test]
fn many_range_cells_are_read_in_linear_time() {
    let text: String = (0..60_000).map(|number| format!("{}-{}\n", 2 * number, 2 * number + 1)).collect();
    let expected = Table::set("T").range(0u32..120_000).to_source().unwrap();
    assert_eq!(generate("a.txt", &text, "--key 1:u32 --range-table").0, expected);
}

#[test]
fn a_build_script_hears_what_is_wrong_with_its_ranges() {
    let message = |result: Result<String, Error>| result.unwrap_err().to_string();
    let (low, high) = (1u8, 9);
    assert!(
        message(Table::set("T").range(high..=low).to_source())
            .contains("entry 1: the range 9..=1 runs backward")
    );
    assert!(
        message(Table::set("T").entry(3u8).range(low..low).to_source())
            .contains("entry 2: the range 1..1 is empty")
    );
    assert!(
        message(Table::set("T").entry("a").range(low..).to_source()).contains("only integers and `char`")
    );
    assert!(message(Table::set("T").range(low..).range('a'..).to_source()).contains("one type"));
    let mut overlapping = Table::set("T");
    overlapping.range(low..high).entry(3u8);
    assert!(
        message(overlapping.to_source()).contains("entry 2: the range 3 overlaps 1..=8, given at entry 1")
    );
    assert!(overlapping.duplicates(Duplicates::KeepFirst).to_source().unwrap().contains("1 run in"));
}

#[test]
fn a_bad_end_is_named() {
    let with = |cell: &str, kind: &str| generate("a.txt", cell, &format!("--key 1:{kind} --range-table"));
    says(with("1..300", "u8"), false, &["a.txt:1:1", "whose end \"300\"", "u8"]);
    says(with("x-3", "u8"), false, &["whose end \"x\" is not an integer"]);
    says(with("1..", "u8"), false, &["a range with no end"]);
    says(with("-3", "u8"), false, &["\"-3\" in column 1"]);
    says(with("41..110000", "hex-char"), false, &["whose end \"110000\" is not the code point"]);
    let open = "3400;<C, First>;Lo\n;<C, Last>;Lo\n";
    says(
        generate("a.txt", open, &format!("{UNICODE} --range-table --skip-empty-keys")),
        false,
        &["a.txt:2:1", "no end"],
    );
}

#[test]
fn keys_between_two_ends_are_never_left_out_in_silence() {
    let rows = r#"[{"c": "3400", "n": "<C, First>"}, {"c": "4DBF", "n": "<C, Last>"}]"#;
    says(generate("a.json", rows, "--key c:hex-char --range-table"), true, &["a.json:1:", "starts a range"]);
    let pair = r#"[{"r": [10, 20], "v": "a"}]"#;
    says(generate("a.json", pair, "--key r:u32 --range-table"), true, &["a.json:1:", "--range-end"]);
    assert_eq!(
        generate("a.json", pair, "--key /r/0:u32 --range-end /r/1 --value v --range-table"),
        ranges(&[(10u32..=20, "a")])
    );
    let padded = generate(
        "a.txt",
        "41; <C, First> ;a\n43; <C, Last> ;a\n",
        &format!("{UNICODE} --range-table --no-trim"),
    );
    assert_eq!(padded, ranges(&[('A'..='C', "a")]));
}

#[test]
fn the_name_of_a_range_is_not_that_of_its_keys() {
    let text = "3400;<Block, First>;Lo\n3405;<Block, Last>;Lo\n";
    let with =
        |more: &str| generate("a.txt", text, &format!("--delimiter ; --no-header --key 1:hex-char {more}"));
    for more in ["--value 2 --range-table", "--value 2.. --ranges", "--value 3 --value 2 --range-table"] {
        says(with(more), true, &["a.txt:1:6", "every key of this range gets the value \"<Block, First>\""]);
    }
    assert_eq!(with("--value 3 --range-table"), ranges(&[('\u{3400}'..='\u{3405}', "Lo")]));
}

#[test]
fn a_column_of_ends_is_not_left_out_in_silence() {
    let numbered = "--no-header --key 1:i32 --value 3 --range-table";
    let named = "--key start:u32 --value zone --range-table";
    for (name, text, flags, column) in [
        ("a.csv", "10,19,AU\n20,29,CN\n", numbered, "column 2 "),
        ("a.csv", "0,10,AU\n-10,0,CN\n", numbered, "column 2 "),
        ("a.csv", "start,zone,lastIp\n10,AU,19\n", named, "column \"lastIp\""),
        ("a.json", r#"[{"end": "19", "start": 10, "zone": "AU"}]"#, named, "column \"end\""),
        ("a.json", r#"[[10, 19, "AU"]]"#, "--key 1:u8 --value 3 --ranges", "column 2 "),
    ] {
        says(generate(name, text, flags), true, &[column, "--range-end"]);
    }
    for text in ["65,97,a\n66,98,b\n", "256,257,a\n258,259,b\n", "10,19,a\n20,5,b\n", "1-3,9,a\n10,19,b\n"] {
        assert_eq!(generate("a.csv", text, numbered).1, "", "{text}");
    }
    for flags in ["--no-header --key 1:u8 --value 2 --range-table", "--no-header --key 1:u8 --value 3"] {
        assert_eq!(generate("a.csv", "10,19,AU\n20,29,CN\n", flags).1, "");
    }
}
