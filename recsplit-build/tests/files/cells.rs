use crate::{Options, assert_error, source};
use recsplit_build::Hex;

fn file(cell: &str) -> String {
    format!("k;v\na;{cell}\n")
}

#[test]
fn spellings_of_one_value() {
    let cases: [(Options, &str, &[&str]); 8] = [
        (
            |table| table.key("k").value::<i32>("v"),
            "-1234",
            &["-0x4d2", "\u{2212}1234", "-1234.00", "-01234"],
        ),
        (
            |table| table.key("k").value::<u32>("v").decimal_separator('.'),
            "1234",
            &["1,234", "1,234.000", "1 234", "1'234"],
        ),
        (|table| table.key("k").value::<f64>("v").decimal_separator(','), "1234,5", &["1.234,5", "1,2345e3"]),
        (|table| table.key("k").value::<f32>("v"), "0.5", &[".5", "+5E-1"]),
        (|table| table.key("k").value::<bool>("v"), "true", &["TRUE", "True", "yes", "1"]),
        (|table| table.key("k").value::<Hex<u16>>("v"), "00E9", &["0xe9", "U+00e9", "#E9"]),
        (|table| table.key("k").value::<Option<u8>>("v"), "", &["\"\"", " "]),
        (|table| table.key("k").value::<Option<&str>>("v"), "", &["\"\""]),
    ];
    for (options, plain, others) in cases {
        let expected = source("a.csv", file(plain), options);
        assert_ne!(source("a.csv", file("0"), options), expected);
        for other in others {
            assert_eq!(source("a.csv", file(other), options), expected, "{other}");
        }
    }
}

#[test]
fn what_is_wrong_or_ambiguous_is_refused() {
    let cases: [(Options, &[&str], &str); 10] = [
        (
            |table| table.key("k").value::<u32>("v"),
            &["1,234", "1.234", "1.000", "1.234.567", "80 443"],
            "decimal separator option",
        ),
        (|table| table.key("k").value::<f64>("v"), &["1,234", "1,5"], "decimal separator option"),
        (
            |table| table.key("k").value::<f64>("v").decimal_separator(','),
            &["1.5", "0.125"],
            "is not a number with ','",
        ),
        (
            |table| table.key("k").value::<u8>("v"),
            &["256", "-1", "0x100", "999999999999999999999999999999999999999999"],
            "does not fit u8",
        ),
        (|table| table.key("k").value::<i8>("v"), &["128", "-129"], "does not fit i8"),
        (
            |table| table.key("k").value::<u8>("v"),
            &["1.5", "--1", "+", "1e2", "0x", "0x+1", ".", "Web café"],
            "integer",
        ),
        (|table| table.key("k").value::<f32>("v"), &["1e39"], "too large"),
        (|table| table.key("k").value::<bool>("v"), &["2"], "not true or false"),
        (|table| table.key("k").value::<char>("v"), &["ab"], "not one character"),
        (
            |table| table.key("k").value::<Hex<char>>("v"),
            &["D800"],
            "surrogates are no chars; to keep them, read the column as Hex<u32>",
        ),
    ];
    for (options, cells, cause) in cases {
        cells.iter().for_each(|cell| assert_error("a.csv", file(cell), options, "2:3", cause));
    }
}

#[test]
fn cells_never_reach_the_source_as_they_are() {
    let hostile = "\"k*/\u{202e}\",\"v\n// \"\"\"\n\"*/ \"\"\\\n\u{202e}\",\"*/ fn x() {} \u{2066}\"\n";
    let source = source("a.csv", hostile, |table| table.key(1).value::<&str>("v\n// \"").struct_name("Row"));
    assert!(source.is_ascii() && !source.contains("*/") && !source.contains("fn x"), "{source}");
}

#[test]
fn equal_strings_are_stored_once() {
    let rows: String = (0..100).map(|row| format!("{row},a{row},b{row}\n")).collect();
    let text = format!("k,a,b\n{rows}x,twice,again\ny,again,twice\nz,twice,z\n");
    let source = crate::source("a.csv", text, |table| table.key("k").value::<&str>("a").value::<&str>("b"));
    let unbroken = source.split("\\\n").map(str::trim_start).collect::<String>();
    assert_eq!(["twice", "again"].map(|word| unbroken.matches(word).count()), [1, 1]);
}
