//! `build --values`, and `query` and `inspect` on what it writes.

use crate::Folder;
use recsplit_build::{MapFile, MapFileBuilder};
use std::fs;

/// The entries that some input gives, sorted.
#[track_caller]
fn entries(input: &str, flags: &str) -> Vec<[String; 2]> {
    let folder = Folder::new();
    folder.write("in", input);
    folder.run(&format!("build in --values -o map{flags}"), 0);
    let bytes = fs::read(folder.path("map")).unwrap();
    let entries = MapFile::from_bytes(&bytes).unwrap().entries().unwrap();
    let mut entries = Vec::from_iter(
        entries.map(|(key, value)| [key, value].map(|it| String::from_utf8(it.into()).unwrap())),
    );
    entries.sort();
    entries
}

#[test]
fn a_line_is_a_key_a_tab_and_all_the_rest() {
    let text = "\u{feff}a\t1\t2\r\n\n \t \n b \t \"x\" \nc\t\né\t#";
    assert_eq!(entries(text, ""), [["a", "1\t2"], ["b", " \"x\" "], ["c", ""], ["é", "#"]]);
    assert_eq!(entries(" b \t x \n", " --no-trim"), [[" b ", " x "]]);
    let text = "key\tvalue\n  # a\t0\na\t1 # one\nb\t# none\n";
    assert_eq!(entries(text, " --skip-lines 1 --inline-comment #"), [["a", "1"], ["b", ""]]);
    assert_eq!(entries(text, " --skip-lines 1 --comment #"), [["a", "1 # one"], ["b", "# none"]]);
    assert_eq!(entries("0:2:\0\n3:a\tb0:", " --sized"), [["", "\0\n"], ["a\tb", ""]]);
}

#[test]
fn quoted_keys_get_one_warning() {
    let folder = Folder::new();
    folder.write("in", "a\t\"1\"\n\"b\"\t2\n\"c\"\t3\n");
    let output = folder.spawn("build in --values -o map").wait_with_output().unwrap();
    let said = String::from_utf8(output.stderr).unwrap();
    assert!(
        output.status.success() && said.starts_with("warning: in:2: the quotes") && said.lines().count() == 1
    );
}

#[test]
fn pairs_without_the_flag_are_pointed_to_it() {
    let folder = Folder::new();
    folder.write("in", "a\t1\n");
    let output = folder.spawn("build in -o map").wait_with_output().unwrap();
    assert!(String::from_utf8(output.stderr).unwrap().contains("for a map file, use build --values"));
}

#[test]
fn it_writes_what_the_builder_does() {
    let folder = Folder::new();
    let pairs = || (0..3000).map(|number| (format!("key {number}"), format!("{:x}", number * number)));
    folder.write("in", &pairs().map(|(key, value)| format!("{key}\t{value}\n")).collect::<String>());
    for (flags, builder) in [
        ("--temp-dir . --threads 1", &mut MapFileBuilder::new()),
        ("--fingerprint-bits 12 --memory 8M", MapFileBuilder::new().fingerprint_bits(12)),
    ] {
        builder.write(pairs(), folder.path("expected")).unwrap();
        let expected = fs::read(folder.path("expected")).unwrap();
        folder.run(&format!("build in --values -o map {flags}"), 0);
        assert!(fs::read(folder.path("map")).unwrap() == expected);
        assert!(
            folder.spawn(&format!("build in --values -o - {flags}")).wait_with_output().unwrap().stdout
                == expected
        );
    }
    assert_eq!(folder.names(), ["expected", "in", "keys.txt", "map", "ports.csv"]);
    #[cfg(unix)]
    folder.script(
        "\"$0\" build - --values -o /dev/stdout <in | \"$0\" inspect /dev/stdin | grep 'entries  *3000'",
    );
}

#[test]
fn bad_input_is_named_and_leaves_the_old_file() {
    let folder = Folder::new();
    folder.write("map", "old");
    for (input, flags, code, message) in [
        ("a\t1\n\nb 2\n", "", 1, "in:3: there is no tab"),
        ("a\t1\r\nb\tx\ry\tz\n", "", 1, "in:2: there is a carriage return within"),
        ("a\t1\n\t2\n", "", 1, "in:2: there is no key"),
        ("a\t1\n\nb\t2\na \t1\n", "", 1, "duplicate key \"a\", at in:1 and at in:4"),
        ("1:a1:x1:a1:y", " --sized", 1, "duplicate key \"a\", at in, key 1 and at in, key 2"),
        ("1:a1:x1:b", " --sized", 1, "in, key 2: the input ends after the key"),
        ("1:a1:x\n", " --sized", 1, "in, key 2: no space or line end may"),
        ("1:a2:x", " --sized", 1, "in, key 1: the input ends within the value"),
        ("1:ax", " --sized", 1, "in, key 1: expected a length and a colon before the value"),
        ("1:a4294967296:", " --sized", 1, "in, key 1: the value is longer than"),
        ("", " --fingerprint-bits 33", 2, "--fingerprint-bits must be from 0 to 32"),
        ("", " --memory 1M", 2, "--memory must be at least 8 MiB"),
        ("", " --algorithm peel", 2, "cannot be used with"),
        ("", " --integers", 2, "cannot be used with"),
        ("", " --rescan", 2, "cannot be used with"),
    ] {
        folder.write("in", input);
        let said = folder.run(&format!("build in --values -o map{flags}"), code);
        assert!(said.contains(message), "{said}");
    }
    for flags in ["", " --algorithm peel", " --integers"] {
        assert!(
            folder
                .run(&format!("build keys.txt -o map --fingerprint-bits 8{flags}"), 2)
                .contains("--fingerprint-bits")
        );
    }
    assert!(folder.run("build keys.txt -o map --temp-dir . --algorithm peel", 2).contains("--memory"));
    assert_eq!((folder.read("map"), folder.names().len()), ("old".into(), 4));
}

#[test]
fn query_gives_each_line_its_answer() {
    let folder = Folder::new();
    MapFileBuilder::new().write([("a", "1\t2"), ("empty", ""), ("two", "x\ny")], folder.path("map")).unwrap();
    let query = |keys: &str, flags: &str, code: i32| {
        folder.write("keys.txt", keys);
        folder.run(&format!("query map{flags}"), code)
    };
    assert_eq!(query("a\r\nunknown\n\n a \nempty\na", "", 0), "1\t2\n\n\n1\t2\n\n1\t2\n");
    assert_eq!(query("title\n#a\na\n", " --skip-lines 1 --comment # --no-checksum", 0), "1\t2\n");
    assert_eq!(query("5:empty1:b3:two", " --sized", 0), "0:-:3:x\ny");
    assert!(
        query("a\ntwo\n", "", 1).contains("<stdin>:2: the value of \"two\" has a line end; only --sized")
    );
    assert!(query("1\n", " --integers", 2).contains("map: a map file's keys are bytes"));
}

#[test]
fn inspect_accounts_for_every_byte_and_finds_damage() {
    let folder = Folder::new();
    MapFileBuilder::new()
        .write((0..100).map(|it| ([it; 3], vec![it; it.into()])), folder.path("map"))
        .unwrap();
    let mut bytes = fs::read(folder.path("map")).unwrap();
    let said = folder.run("inspect map", 0);
    let number = |name: &str| -> usize {
        said.lines().find_map(|line| line.strip_prefix(name)?.trim().parse().ok()).unwrap()
    };
    assert_eq!(
        ["entries", "bytes", "  filters", "  keys and values"].map(number),
        [100, bytes.len(), 104, 300 + 4950]
    );

    bytes[1000] ^= 1;
    fs::write(folder.path("map"), bytes).unwrap();
    assert!(folder.run("inspect map", 1).contains("map: the file is damaged"));
    assert_eq!(folder.run("inspect map --no-checksum", 0), said);
}
