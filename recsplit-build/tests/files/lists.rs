use crate::{Options, assert_error, generate, source};
use recsplit_build::{Duplicates, Hex, Table};

fn words(entries: &[(&str, &[&str])]) -> String {
    Table::packed::<&[&str]>("TABLE").entries(entries.iter().copied()).to_source().unwrap()
}

#[test]
fn every_spelling_gives_the_same_lists() {
    let expected = words(&[("ogg", &["audio", "video"]), ("png", &["image"]), ("x", &[])]);
    let plain: Options = |table| table.key("k").value::<Vec<&str>>("v");
    let cases: [(&str, &str, Options); 7] = [
        ("a.csv", "k,v\nogg,audio \t video\npng,image\nx,\n", plain),
        ("a.csv", "k,v\nogg,audio | video\npng,image\nx,\n", |table| {
            table.key("k").value::<Vec<&str>>("v").list_separator("|")
        }),
        ("a.csv", "ogg,audio,\"video\"\npng,image,,\nx\n", |table| {
            table.header(false).value::<Vec<&str>>(2..)
        }),
        ("a.json", r#"[{"k":"ogg","v":["audio","video"]},{"k":"png","v":"image"},{"k":"x","v":[]}]"#, plain),
        ("a.json", r#"[["ogg","audio","video"],["png","image"],["x"]]"#, |table| {
            table.value::<Vec<&str>>(2..)
        }),
        (
            "a.json",
            r#"{"ogg":{"v":[{"n":"audio"},{"n":"video"}]},"png":{"v":[{"n":"image"}]},"x":{"v":[]}}"#,
            |table| table.key("key").value::<Vec<&str>>("v.*.n"),
        ),
        ("a.csv", "k,v\nogg,audio\npng,image\nx,\nogg,video\n", |table| {
            table.key("k").value::<Vec<&str>>("v").duplicates(Duplicates::Collect)
        }),
    ];
    for (name, text, options) in cases {
        assert_eq!(source(name, text, options), expected, "{text}");
    }
}

#[test]
fn rows_that_share_a_key_give_a_reverse_map() {
    let text = r#"{"audio":{"e":["ogg","wav"]},"none":{},"video":{"e":["ogg"]}}"#;
    let options: Options =
        |table| table.key("e").skip_empty_keys(true).value::<&str>("key").duplicates(Duplicates::Collect);
    assert_eq!(source("a.json", text, options), words(&[("ogg", &["audio", "video"]), ("wav", &["audio"])]));
    let error = |options: Options| generate("a.csv", "k,v\na,1\n", options).unwrap_err().to_string();
    assert!(error(|table| table.key("k").duplicates(Duplicates::Collect)).contains("only typed values"));
    assert!(
        error(|table| table.key("k").value::<Option<u8>>("v").duplicates(Duplicates::Collect))
            .contains("skip_empty_values")
    );
}

#[test]
fn an_empty_cell_is_an_empty_list_or_none_or_no_row() {
    let text = "k;v\n41;61\n42;\nC0;41 300\n";
    let rows: [(char, &[char]); 3] = [('A', &['a']), ('B', &[]), ('À', &['A', '\u{300}'])];
    let all = Table::packed::<&[char]>("TABLE").entries(rows).to_source().unwrap();
    assert_eq!(
        source("a.csv", text, |table| table.key_as::<Hex<char>>("k").value::<Vec<Hex<char>>>("v")),
        all
    );
    let optional = rows.map(|(key, list)| (key, Some(list).filter(|it| !it.is_empty())));
    let optional = Table::packed::<Option<&[char]>>("TABLE").entries(optional).to_source().unwrap();
    assert_eq!(
        source("a.csv", text, |table| table.key_as::<Hex<char>>("k").value::<Option<Vec<Hex<char>>>>("v")),
        optional
    );
    let filled = Table::packed::<&[char]>("TABLE").entries([rows[0], rows[2]]).to_source().unwrap();
    let options: Options =
        |table| table.key_as::<Hex<char>>("k").value::<Vec<Hex<char>>>("v").skip_empty_values(true);
    assert_eq!(source("a.csv", text, options), filled);
    assert_eq!(
        source(
            "a.json",
            r#"[{"k":"41","v":["61"]},{"k":"42","v":[]},{"k":"43"},{"k":"C0","v":"41 300"}]"#,
            options
        ),
        filled
    );
}

#[test]
fn a_row_is_skipped_for_a_required_value_or_for_all() {
    let both: Options = |table| {
        table.key("k").value::<u8>("a").value::<Option<u8>>("b").skip_empty_values(true).replace("-", "")
    };
    assert_eq!(source("a.csv", "k,a,b\nx,1,\ny,,2\nz,-,3\n", both), source("a.csv", "k,a,b\nx,1,-\n", both));
    let optional: Options =
        |table| table.key("k").value::<Option<u8>>("a").value::<Option<u8>>("b").skip_empty_values(true);
    assert_eq!(source("a.csv", "k,a,b\nx,1,\ny,,\n", optional), source("a.csv", "k,a,b\nx,1,\n", optional));
    assert_error("a.json", r#"[{"k":"x","aa":1,"b":1}]"#, optional, "1:2", "there is no column \"a\"");
}

#[test]
fn what_could_be_cut_in_two_ways_is_refused() {
    let numbers: Options = |table| table.key("k").value::<Vec<u16>>("v");
    assert_error("a.csv", "k;v\na;1,234\n", numbers, "2:3", ".list_separator(\",\")");
    assert_error("a.csv", "k;v\na;1 x\n", numbers, "2:3", "the item \"x\" in column \"v\" is not an integer");
    assert_error("a.json", r#"[{"k":"a","v":[1,null]}]"#, numbers, "1:16", "an empty item");
    assert_error("a.json", r#"[{"k":"a","v":[[1]]}]"#, numbers, "1:16", "not a nested value");
    assert_error(
        "a.json",
        r#"[{"k":"a","v":[1]}]"#,
        |table| table.key("k").value::<u16>("v"),
        "1:15",
        "to read a list",
    );
    assert_error(
        "a.json",
        r#"[{"k":"a","v":"New York"}]"#,
        |table| table.key("k").value::<Vec<&str>>("v"),
        "1:15",
        "one item or several",
    );
    assert_error(
        "a.csv",
        "k;v\na;1,,2\n",
        |table| table.key("k").value::<Vec<u16>>("v").list_separator(","),
        "2:3",
        "an empty item",
    );
}

#[test]
fn equal_lists_are_stored_once() {
    let mut table = Table::packed::<(Vec<u64>, Vec<u64>)>("TABLE");
    table.entries((0..100).map(|key| (key, (vec![key % 2; 3], vec![1; 3]))));
    assert!(table.to_source().unwrap().contains("static ITEMS_0: [u64; 6]"));
}

#[test]
fn bytes_in_hex_are_keys_and_values() {
    let options: Options = |table| table.key_as::<Hex<&[u8]>>("k").value::<Hex<&[u8]>>("v");
    let expected = Table::packed::<&[u8]>("TABLE").entry(b"\xff\xd8", b"\0\n").to_source().unwrap();
    for row in ["ff d8,000a", "FFD8,0x00 0x0A", "ff:d8,00 0a"] {
        assert_eq!(source("a.csv", format!("k,v\n{row}\n"), options), expected);
    }
    for odd in ["f fd8", "ffd", "+f", "0x", "é0"] {
        assert_error("a.csv", format!("k,v\n{odd},00\n"), options, "2:1", "two digits for each");
    }
    assert_error("a.csv", "k,v\nff d8,00\nffd8,01\n", options, "3:1", "\"ffd8\", first given as \"ff d8\"");
}
