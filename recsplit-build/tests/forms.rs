//! Which form a table gets, and the size that its file states.

use recsplit_build::{Layout, Table, source::Set};

fn texts(count: u32) -> Table<Set> {
    Table::set("T").entries((0..count).map(|number| format!("k{number}"))).clone()
}

fn spread(count: u64) -> Table<Set> {
    Table::set("T").entries((0..count).map(|number| number.pow(2) * 1001)).clone()
}

fn form(table: &Table<Set>) -> String {
    table.to_source().unwrap().split('`').nth(1).unwrap().into()
}

#[test]
fn each_form_is_reached() {
    let tables = [
        ("empty", texts(0)),
        ("dense", Table::set("T").entries(200..300).clone()),
        ("integers", spread(500)),
        ("key_array", spread(500).ordered(true).clone()),
        ("rows", texts(256)),
        ("rows", Table::set("T").entries((10..50).map(|it| format!("the same {it} ends as all"))).clone()),
        ("rows", texts(257).ordered(true).clone()),
        ("rows", texts(65_536).layout(Layout::Fastest).clone()),
        ("rows", texts(256).standalone(true).clone()),
        ("by_length", texts(257)),
        ("by_length", Table::set("T").entries((0..50).map(|it| format!("{it:40}"))).clone()),
        ("standalone", texts(257).standalone(true).clone()),
        ("pooled", texts(50).layout(Layout::Compact).clone()),
        ("grouped", texts(5000).layout(Layout::Compact).clone()),
        ("fingerprints", texts(50).fingerprint_bits(8).clone()),
        ("swept", spread(140_000).fingerprint_bits(8).layout(Layout::Fast).clone()),
        ("trie", Table::set("T").range('a'..='z').clone()),
        ("elias_fano", Table::set("T").range(1u32..1 << 30).clone()),
        ("elias_fano", Table::set("T").range('a'..='z').layout(Layout::Compact).clone()),
    ];
    for (expected, table) in tables {
        assert_eq!(form(&table), expected);
    }
}

#[test]
fn only_common_long_keys_get_a_function_of_their_own() {
    for (long, has_function) in [(2, false), (20, true)] {
        let mut table = texts(100);
        table.entries((0..long).map(|it| format!("{it:40}")));
        assert_eq!(table.ordered(true).to_source().unwrap().contains("find_long"), has_function, "{long}");
    }
}

#[test]
fn fastest_is_fast_where_rows_would_not_be_quicker() {
    let long = Table::set("T").entries((0..300).map(|it| format!("{it:20}"))).clone();
    for mut table in [texts(65_537), long, spread(500), texts(256), Table::set("T").range('a'..='z').clone()]
    {
        assert!(table.to_source().unwrap() == table.layout(Layout::Fastest).to_source().unwrap());
    }
}

#[test]
fn only_small_tables_have_a_form_for_small_processors() {
    let ranges = |count: u32| {
        let mut table = Table::set("T");
        (1..=count).for_each(|it| _ = table.range(10 * it..=10 * it + 3));
        table
    };
    for (table, expected) in [
        (texts(256), Some("bytes")),
        (spread(24), Some("bytes")),
        (ranges(8), Some("sorted")),
        (texts(257), None),
        (texts(20).layout(Layout::Compact).clone(), None),
        (ranges(9), None),
    ] {
        let source = table.to_source().unwrap();
        let small = source.split_once("With pointers of under 64 bits it is `");
        assert_eq!(small.and_then(|it| it.1.split('`').next()), expected);
    }
}

#[test]
fn compact_is_recsplit_and_the_default_is_fast_at_every_size() {
    for count in [2, 300, 16_384, 16_385, 40_000] {
        for table in [texts(count), spread(count.into())] {
            let with = |layout: Layout| table.clone().layout(layout).to_source().unwrap();
            let has_trees = |source: &str| source.contains("rt::Tree::new(");
            assert!(has_trees(&with(Layout::Compact)) && !has_trees(&with(Layout::Fast)), "{count}");
            assert!(table.to_source().unwrap() == with(Layout::Fast), "{count}");
            assert!(has_trees(&table.clone().fingerprint_bits(4).to_source().unwrap()), "{count}");
        }
    }
}

#[test]
fn the_size_counts_the_index_the_keys_and_packed_values() {
    // Three entries and one for all other numbers, and three keys.
    let set = Table::set("T").entries([7u32, 8, 9]).to_source().unwrap();
    assert!(set.contains("/// A table of 3 keys in the form `dense`, with 20 bytes of data.\n"), "{set}");
    let map = Table::map("T", "u8").entry('a', "1").doc("Mine.").to_source().unwrap();
    assert!(
        map.contains(" // A table of 1 key in the form `dense`, with 8 bytes of data besides the values.\n")
    );
    // Two values of 8 bits, and 7 bytes of padding.
    let packed = Table::packed::<u8>("T").entries([(1u8, 0), (2, 255)]).to_source().unwrap();
    assert!(packed.contains("with 17 bytes of data."), "{packed}");
    let tuples = Table::set("T").entry((1, 2)).to_source().unwrap();
    assert!(tuples.contains("of data besides the keys."), "{tuples}");
}

#[test]
fn compact_is_shallow_unless_the_user_shapes_it() {
    for count in [2, 112, 113, 999, 1000, 66_000] {
        let source = texts(count).layout(Layout::Compact).to_source().unwrap();
        assert!(source.contains("rt::Shallow::new("), "{count}");
        assert_eq!(source.contains("rt::directory("), count > 112);
    }
    assert!(!texts(1000).leaf_size(8).to_source().unwrap().contains("rt::Shallow::new("));
}

#[test]
fn a_compact_index_takes_at_most_two_bits_and_a_quarter_for_each_key() {
    for count in (1000..1200).step_by(20).chain([1500, 2000, 4000, 70_000]) {
        let source = spread(count).fingerprint_bits(0).to_source().unwrap();
        let bytes = source.split_once("[u8; ").and_then(|(_, rest)| rest.split_once(']')).unwrap().0;
        assert!(bytes.parse::<u64>().unwrap() * 8 * 4 <= count * 9, "{bytes} bytes for {count}");
    }
}
