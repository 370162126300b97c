//! Following a message's advice gives the right table, or the message has said what it drops or changes.

use crate::readings::{generate, reads, refuses, warns};

#[test]
fn cells_beyond_the_first_rows_may_belong_to_its_last() {
    let text = "1 1 1 ash\n2 2 2 fern green\n3 3 3 fern\n";
    let flags = |more: &str| format!("--delimiter whitespace --no-header {more}");
    let joined = "--key 4.. --joined-key";
    refuses(
        "a.txt",
        text,
        &flags("--key 4 --value 1:u8"),
        &[joined, "--value 4..", "(--ragged), which ignores"],
    );
    refuses("a.txt", text, &flags("--key 4 --value 1:u8 --ragged"), &[joined, "drops the others"]);
    reads(
        "a.txt",
        text,
        &flags(&format!("{joined} --value 1:u8")),
        "str u8",
        &["ash=1", "fern green=2", "fern=3"],
    );
    reads("a.txt", text, &flags("--value 4.."), "str str", &["1=ash", "2=fern green", "3=fern"]);
    // The next cell is read, so it is no part of the key.
    assert!(!generate("a.txt", "a 1\na 2 3\n", &flags("--value 2 --ragged")).1.contains("--joined-key"));
}

#[test]
fn a_separator_is_advised_with_the_number_that_it_gives() {
    let message = |cell: &str, kind: &str| {
        generate("a.tsv", cell, &format!("--no-header --key @index --value 1:{kind}")).1
    };
    for (cell, kind, advice) in [
        ("1,234", "u32", "to '.' if it is the one number 1234;"),
        ("1,234", "f32", "to '.' if it is the one number 1234, or to ',' if it is the one number 1.234;"),
        ("-1,5", "f64", ") to ',' if it is the one number -1.5;"),
        ("80 443", "u32", "the one number 80443"),
    ] {
        assert!(message(cell, kind).contains(advice), "{}", message(cell, kind));
    }
    for (cell, cause) in [
        ("192.168.100.200", "address"),
        ("192.168.100.200/32", "address"),
        ("10.0.0.1", "address"),
        ("24.12.2026", "not a number"),
        ("1,5", "not a number"),
    ] {
        let message = message(cell, "u64");
        assert!(message.contains(cause) && !message.contains("--decimal-separator"), "{message}");
    }
    reads("a.txt", "1.234.567.890\n", "--key 1:u64 --decimal-separator ,", "u64", &["1234567890"]);
}

#[test]
fn a_code_page_is_not_the_first_advice_for_a_file_that_is_mostly_utf8() {
    let far = ["é\n".as_bytes(), &b"a\n".repeat(70_000), b"caf\xe9\n"].concat();
    for bytes in [&b"\xc3\xa9\ncaf\xe9\n"[..], b"caf\xe9\n\xc3\xa9\n", &far] {
        refuses("a.txt", bytes, "", &["other lines are, so mend this one"]);
    }
    refuses("a.txt", b"caf\xe9\n", "", &["not UTF-8; if the file has a legacy code page", "garbles"]);
    refuses("a.txt", b"oak\0ash\0", "", &["parts its keys with NUL", "garbles"]);
}

#[test]
fn ranges_that_touch_may_be_meant_without_their_ends() {
    for flags in ["--range-table", "--ranges"] {
        let flags = format!("--no-header --key 1:u8 --range-end 2 --value 3 {flags}");
        refuses("a.csv", "0,10,a\n10,20,b\n", &flags, &["includes its last key", "drops the others"]);
        assert!(!generate("a.csv", "0,10,a\n5,20,b\n", &flags).1.contains("includes"));
    }
}

#[test]
fn too_many_keys_may_be_few_ranges() {
    let flags = "--no-header --key 1:u32 --range-end 2 --value 3";
    refuses("a.csv", "0,4000000000,AU\n", flags, &["a.csv:1:1", "limit", "--range-table"]);
}

#[test]
fn an_option_that_drops_or_changes_data_says_so() {
    refuses("a.csv", "k,v\n,1\n", "--key k", &["(--skip-empty-keys), which leaves such rows out"]);
    refuses("a.json", r#"[{"k": 1}, {}]"#, "--key k", &["(--skip-empty-keys), which leaves such rows out"]);
    refuses("a.json", r#"{"all": [{"k": 1}]}"#, "", &["which ignores the rest of the file"]);
    refuses("a.csv", "k\n\"a\n", "--key k", &["(--no-quoting), which makes every quote part of its cell"]);
    refuses("a.csv", "a,b\n", "--key k", &["(--skip-lines), which drops the first lines"]);
    refuses("a.yml", "- oak\n", "", &["(--format words), which makes each whole line a key"]);
    refuses("a.txt", "555-1234\n", "--key 1:u32", &["both its ends and every key between"]);
    warns("a.txt", "New York 1\n", "--key 1", "which ends a cell at every space");
}
