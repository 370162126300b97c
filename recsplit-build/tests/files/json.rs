use crate::{PORTS, assert_error, set_of, source};

#[test]
fn every_shape_gives_the_table_that_csv_gives() {
    let expected = source("a.csv", "name,port\nhttp,80\n0\"é,7\n", PORTS);
    let records = r#"[{"name": "http", "port": 80, "more": [{}]}, {"Port": "7", " NAME": "0\"\u00e9"}]"#;
    assert_eq!(source("a.json", format!("\u{feff}{records}"), PORTS), expected);
    assert_eq!(
        source("a.jsonl", "{\"name\":\"http\",\"port\":80}\r\n\r\n{\"name\":\"0\\\"é\",\"port\":7}", PORTS),
        expected
    );
    assert_eq!(source("a.json", r#"{"http": 80, "0\"é": 7}"#, |table| table.value::<u16>("value")), expected);
    assert_eq!(
        source("a.json", r#"{"http": {"port": 80}, "0\"é": {"port": 7}}"#, |table| table
            .value::<u16>("port")),
        expected
    );
    assert_eq!(
        source("a.json", r#"[["http", 80], ["0\"é", 7]]"#, |table| table.key(1).value::<u16>(2)),
        expected
    );
}

#[test]
fn keys_keep_their_spelling() {
    assert_eq!(
        source("a.json", r#"[" a ", "007", 1.50, true, ""]"#, |table| table),
        set_of(&[" a ", "007", "1.50", "true", ""])
    );
}

#[test]
fn errors_have_a_place() {
    assert_error("a.json", "{\"a\": 1,\n \"a\": 2}", |table| table, "2:2", "duplicate key \"a\"");
    assert_error("a.json", "[\n{\"name\": \"é\", \"port\": 8 0}]", PORTS, "2:25", "invalid JSON");
    assert_error("a.json", "[{\"name\": \"a\", \"port\": 70000}]", PORTS, "1:24", "does not fit u16");
    assert_error("a.json", "[{\"name\": \"a\", \"port\": null}]", PORTS, "1:24", "optional");
    assert_error("a.json", "[{\"name\": {}, \"port\": 1}]", PORTS, "1:11", "nested");
    assert_error("a.json", "[{\"name\": \"a\", \"port\": 1, \"port\": 2}]", PORTS, "1:2", "both named");
    assert_error("a.json", "[{\"name\": \"a\"}]", |table| table, "1:2", "by name");
    assert_error("a.json", "{}\n{}", |table| table, "2:1", "JSON Lines");
    assert_error("a.json", "", |table| table, "1:1", "object or array");
    assert_error(
        "a.jsonl",
        "{\"name\": \"a\", \"port\": 1}\n{\"name\": \"b\"}",
        PORTS,
        "2:1",
        "the columns are \"name\"",
    );
    assert_error(
        "a.json",
        "[{\"k\": \"a\", \"v\": 1}]",
        |table| table.key("k").value::<Option<u8>>("w"),
        "1:2",
        "no column \"w\"",
    );
    assert_error("a.json", "[".repeat(100_000), |table| table, "1:129", "limit of 128");
}

#[test]
fn numbers_have_the_notation_of_json() {
    let plain = source("a.json", r#"{"x": 1.5}"#, |table| table.value::<f64>("value"));
    assert_eq!(
        source("a.json", r#"{"x": 1.500}"#, |table| table.value::<f64>("value").decimal_separator(',')),
        plain
    );
    let whole = |text: &str| source("a.json", text, |table| table.value::<u8>("value"));
    assert_eq!(whole(r#"{"x": 1.000}"#), whole(r#"{"x": 1}"#));
    assert_error(
        "a.json",
        r#"{"x": 255}"#,
        |table| table.value::<recsplit_build::Hex<u32>>("value"),
        "1:7",
        "not hex",
    );
}

/// A search among all of a record's names for each column would take this minutes.
#[test]
fn many_columns_are_read_in_linear_time() {
    const COLUMNS: usize = 8000;
    let each = |cell: &dyn Fn(usize) -> Option<String>| {
        (0..COLUMNS).filter_map(cell).collect::<Vec<String>>().join(",")
    };
    // Half of the cells are absent, and the names are in another case.
    let cell = |row: usize, at: usize| (at % 2 == row).then(|| (at % 200).to_string());
    let row = |row: usize| each(&|at| Some(cell(row, at).unwrap_or_default()));
    let csv = format!("k,{}\n0,{}\n1,{}\n", each(&|at| Some(format!("N.C{at}"))), row(0), row(1));
    let members = |row: usize, prefix: &str| each(&|at| Some(format!("\"{prefix}{at}\":{}", cell(row, at)?)));
    let flat = [0, 1].map(|row| format!("{{\"k\":{row},{}}}", members(row, "N.C"))).join("\n");
    let nested = [0, 1].map(|row| format!("{{\"k\":{row},\"n\":{{{}}}}}", members(row, "c"))).join("\n");
    let all: crate::Options =
        |table| (0..COLUMNS).fold(table.key("k"), |table, at| table.value::<Option<u8>>(format!("n.c{at}")));
    let expected = source("a.csv", csv, all);
    assert!(source("a.jsonl", flat, all) == expected && source("a.jsonl", nested, all) == expected);
}
