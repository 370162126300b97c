//! `Table` itself: its errors, and how it writes.

use recsplit_build::{ErrorKind, Layout, Table};

#[test]
fn mistakes_are_errors_and_never_panics() {
    let map = || Table::map("M", "u8");
    let cases = [
        (
            map().entry("a", "1").entry("b", "2").entry("a", "3").to_source(),
            "table M: entry 3: duplicate key \"a\", first given at entry 1",
        ),
        (map().entry((1, "a"), "1").entry((1, "a"), "2").to_source(), "duplicate key (1, \"a\")"),
        (
            map().entry("a", "1").entry(2u8, "2").to_source(),
            "entry 2: the key 2 has type u8, but those before it have &'static str",
        ),
        (map().entry("a", " ").to_source(), "entry 1: the value is empty"),
        (map().entry(-1, "1").key_type("u64").to_source(), "the key -1 does not fit u64"),
        (map().entry(1, "1").ignore_ascii_case(true).to_source(), "needs keys that are strings"),
        (map().leaf_size(99).to_source(), "leaf_size must be from 2 to 24"),
        (map().layout(Layout::Fast).leaf_size(4).to_source(), "shape the compact layout"),
        (map().fingerprint_bits(33).to_source(), "fingerprint_bits must be from 0 to 32"),
        (map().link_section("a b").to_source(), "link_section must be"),
        (map().link_section(".noinit").to_source(), "the loader runs"),
        (map().link_section(".init_array").to_source(), "the loader runs"),
        (map().visibility("pub fn").to_source(), "visibility must be"),
        (Table::map("M", " ").to_source(), "the value type is empty"),
        (map().crate_path("a; b").to_source(), "crate path must be"),
        (Table::map("../up", "u8").to_source(), "must be a Rust identifier"),
        (Table::set("fn").to_source(), "must be a Rust identifier"),
        (Table::from_file("A", "a.csv").key(0).to_source(), "numbered from 1"),
    ];
    for (result, expected) in cases {
        let message = result.unwrap_err().to_string();
        assert!(message.contains(expected), "{message}");
    }
}

#[test]
fn a_file_is_replaced_whole_or_left_alone() {
    let directory = tempfile::tempdir().unwrap();
    let path = directory.path().join("set.rs");
    let mut table = Table::set("SET");
    table.entry("a").write_to(&path).unwrap();
    let long_ago = std::time::UNIX_EPOCH + std::time::Duration::from_secs(1 << 30);
    std::fs::File::options().write(true).open(&path).unwrap().set_modified(long_ago).unwrap();

    table.write_to(&path).unwrap();
    assert_eq!(table.clone().entry("a").write_to(&path).unwrap_err().kind(), ErrorKind::DuplicateKey);
    assert_eq!(path.metadata().unwrap().modified().unwrap(), long_ago);

    table.entry("b").write_to(&path).unwrap();
    assert_eq!(std::fs::read_to_string(&path).unwrap(), table.to_source().unwrap());
    assert_eq!(directory.path().read_dir().unwrap().count(), 1);
    assert_eq!(table.write_to(directory.path().join("missing/set.rs")).unwrap_err().kind(), ErrorKind::Io);
}

#[test]
fn a_table_does_not_depend_on_the_order_of_its_entries() {
    for (layout, standalone) in
        [Layout::Fast, Layout::Fastest, Layout::Compact].into_iter().flat_map(|it| [(it, false), (it, true)])
    {
        let source = |keys: &mut dyn Iterator<Item = u32>| {
            let mut table = Table::packed::<u32>("M");
            keys.for_each(|key| _ = table.entry(key.to_string(), key));
            table.layout(layout).standalone(standalone).to_source().unwrap()
        };
        for len in [2, 50, 256, 1000] {
            assert!(source(&mut (0..len)) == source(&mut (0..len).rev()), "{layout:?}, {len} keys");
        }
    }
}

#[test]
fn source_that_would_be_wrong_does_not_compile() {
    let source = Table::map("M", "u32").entry((300, 1), "1,234").key_type("(u8, u8)").to_source().unwrap();
    assert!(source.contains("(1,234),") && source.contains("300 does not fit"), "{source}");
}

#[test]
fn packed_entries_give_what_a_file_gives() {
    let mut table = Table::packed::<(u16, Option<&str>)>("TABLE");
    table.entry("http", (80, Some("web"))).entry("x", (1, None));
    let options: crate::Options = |table| table.key("k").value::<u16>("port").value::<Option<&str>>("note");
    let from_file = crate::source("a.csv", "k,port,note\nhttp,80,web\nx,1,\n", options);
    assert_eq!(table.clone().fields(["port", "note"]).to_source().unwrap(), from_file);

    let message = |table: &mut Table<_>| table.to_source().unwrap_err().to_string();
    assert!(message(table.clone().fields(["a"])).contains("2 fields, but 1 are named"));
    assert!(message(table.clone().fields(["a", "a"])).contains("\"a\" is taken"));
    assert!(message(table.struct_name("Row")).contains("call `fields`"));
}
