//! Encodings, line ends and word lists.

use crate::{assert_error, generate, set_of, source};
use recsplit_build::{Duplicates, ErrorKind, Table};

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn a_word_list_reads_the_same_however_it_is_saved() {
    let expected = set_of(&["007", "café", "two words", "#1", "\"q\",x"]);
    let clean = "007\ncafé\ntwo words\n#1\n\"q\",x\n";
    let marked = format!("\u{feff}{clean}");
    let saved: [Vec<u8>; 12] = [
        clean.into(),
        marked.clone().into(),
        clean.replace('\n', "\r\n").into(),
        clean.replace('\n', "\r").into(),
        clean.trim_end().into(),
        marked.replace('\n', "\n\u{feff}").into(),
        clean.replace('\n', " \t\n\n  ").into(),
        format!("{clean}\u{1a}").into(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked.replace('\n', "\r\n"), u16::to_be_bytes),
        utf16(clean, u16::to_le_bytes),
        utf16(clean, u16::to_be_bytes),
    ];
    for bytes in saved {
        assert_eq!(source("a.txt", &bytes, |table| table), expected, "{bytes:?}");
    }
}

#[test]
fn characters_and_line_ends_may_straddle_chunks() {
    for padding in 65_530..65_538 {
        let long = "x".repeat(padding);
        let text = format!("{long}\r\n€\r\n€\r\n");
        assert_error("a.txt", text, |table| table, "3:1", "duplicate key \"€\"");
    }
}

#[test]
fn comments_and_spaces_are_options() {
    assert_eq!(source("a.dat", "// no\n  // no\na//b\n", |table| table.comment("//")), set_of(&["a//b"]));
    assert_eq!(source("a.txt", " a\na \n \n", |table| table.trim(false)), set_of(&[" a", "a ", " "]));
    assert_eq!(
        source("a.txt", "title\r\n\r\na\u{feff}b\r\n", |table| table.skip_lines(2)),
        set_of(&["a\u{feff}b"])
    );
    assert_error("a.txt", "a\na\na\n", |table| table.skip_lines(1), "3:1", "a.txt:2:1");
    assert_eq!(source("a.txt", "", |table| table), set_of(&[]));
}

#[test]
fn a_legacy_code_page_must_be_named() {
    assert_error("a.txt", b"tea\ncaf\xe9\n", |table| table, "2:4", "encoding option");
    assert_eq!(source("a.txt", b"caf\xe9\n", |table| table.encoding("windows-1252")), set_of(&["café"]));
    assert_error("a.txt", b"\xff\xfea\0\0\xd8", |table| table, "1:2", "not valid UTF-16LE");
    assert_error("a.txt", b"\xff\xfe\0\0a\0\0\0", |table| table, "1:1", "UTF-32");
    assert_error("a.txt", b"some text\nbi\0nary", |table| table, "2:3", "NUL");
}

#[test]
fn duplicates_follow_the_policy() {
    assert_error("a.txt", "a\nb\n\n  a\n", |table| table, "4:3", "a.txt:1:1");
    assert_error("a.txt", "a\nA\n", |table| table.ignore_ascii_case(true), "2:1", "first given as \"a\"");
    let ordered = |text: &str| source("a.txt", text, |table| table.ordered(true));
    assert_eq!(
        source("a.txt", "a\nb\na\n", |table| table.ordered(true).duplicates(Duplicates::KeepFirst)),
        ordered("a\nb")
    );
    assert_eq!(
        source("a.txt", "a\nb\na\n", |table| table.ordered(true).duplicates(Duplicates::KeepLast)),
        ordered("b\na")
    );
    assert_ne!(ordered("a\nb"), ordered("b\na"));
}

#[test]
fn limits_are_stated() {
    let line = "x".repeat(1 << 20);
    assert!(generate("a.txt", format!("a\n{line}\nb"), |table| table).is_ok());
    assert_error("a.txt", format!("a\n{line}x\nb"), |table| table, "2:1", "limit of 1 MiB");

    let file = tempfile::NamedTempFile::new().unwrap();
    file.as_file().set_len(3 << 30).unwrap();
    assert_eq!(Table::from_file("A", file.path()).to_source().unwrap_err().kind(), ErrorKind::TooLarge);
}

#[test]
fn a_missing_file_is_named() {
    let error = Table::from_file("A", "no such file.csv").to_source().unwrap_err();
    assert!(
        error.kind() == ErrorKind::Io && error.to_string().starts_with("cannot read no such file.csv: "),
        "{error}"
    );
}
