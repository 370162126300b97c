//! The methods for files as they are published. The command's tests go through the readings themselves.

use crate::{PORTS, assert_error, set_of, source};

#[test]
fn each_changes_the_reading() {
    let expected = set_of(&["a", "b"]);
    assert_eq!(source("t", "a # 1\nb\n", |table| table.inline_comment("#")), expected);
    assert_eq!(
        source("t", "1  a b\n2\n", |table| table.delimiter_whitespace().header(false).key(2..)),
        expected
    );
    assert_eq!(source("t.csv", "1,a,b,c\n", |table| table.header(false).key(2..=3)), expected);
    assert_eq!(source("t.csv", "k\na\nb,2\n", |table| table.key("k").ragged(true)), expected);
    assert_eq!(
        source("t.csv", "k,v\na,1\n,2\nb,3\n", |table| table.key("k").skip_empty_keys(true)),
        expected
    );
    assert_eq!(source("t", "a\nb\nc\n", |table| table.keep_where(1, ["a", "b"])), expected);
    assert_eq!(
        source("t.csv", "1,a,b\n", |table| table.header(false).key(2..).joined_key(true)),
        set_of(&["a,b"])
    );
    assert_eq!(source("t", "61\n62\n", |table| table.key_as::<recsplit_build::Hex<&str>>(1)), expected);
    assert_eq!(
        source("t", "a\n\nb\n", |table| table.value::<u8>(recsplit_build::Column::INDEX)),
        source("t.csv", "a,0\nb,1\n", |table| table.value::<u8>(2))
    );
    assert_eq!(source("t", r#"{"x": ["a", "b"]}"#, |table| table.records("/x")), expected);
    assert_eq!(
        source("t", "1-3\n", |table| table.key_as::<u8>(1).ranges(true)),
        source("t", "1\n2\n3\n", |table| table.key_as::<u8>(1))
    );
}

#[test]
fn errors_name_the_method() {
    assert_error("a.csv", "name,port\n,1\n", PORTS, "2:1", ".skip_empty_keys(true)");
    assert_error("a.csv", "name,port\na,1,2\n", PORTS, "2:5", ".ragged(true)");
    assert_error("a.csv", "name,port\na,\n", PORTS, "2:3", "Option<u16>");
    assert_error("a.json", r#"{"all": [{"a": 1}]}"#, |table| table, "1:1", ".records(\"/all\")");
}
