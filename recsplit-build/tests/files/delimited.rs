use crate::{Options, PORTS, assert_error, set_of, source};

const CLEAN: &str = "name,port\nhttp,80\n007,7\n";

#[test]
fn a_file_reads_the_same_however_it_is_saved() {
    let expected = source("a.csv", CLEAN, PORTS);
    for text in [
        "\u{feff}name,port\r\nhttp,80\r\n007,7",
        "name,port\rhttp,80\r007,7\r",
        "\n\nname,port\n\nhttp,80\n,\n  \n\"\",\"\"\n007,7\n\n",
        "Ports of 2026, by name\nname,port\nhttp,80\n007,7\n",
        "Ports,,\n,,\nname,port,\nhttp,80,\n007,7,,,\n",
        "The \"best\" ports\nname,port\nhttp,80\n007,7\n",
        "sep=;\nname;port\nhttp;80\n007;7\n",
        "sep=:\nname:port\nhttp:80\n007:7\n",
        "name;port;note\nhttp;80;a, b, c\n007;7;d, e, f\n",
        "name\tport\nhttp\t80\n007\t7\n",
        "name|port\nhttp|80\n007|7\n",
        " NAME , Port \n  http , 80\n007\t,7 \n",
        "\"name\", \"port\"\n\"http\" , \"80\" \n\"007\",\"7\"",
        "note,port,name\n\"a,\n\"\"b\"\"\",0x50,http\n5\" nail,+7.0,007\n",
    ] {
        assert_eq!(source("a.csv", text, PORTS), expected, "{text:?}");
    }
}

#[test]
fn columns_can_be_numbered() {
    let expected = source("a.csv", CLEAN, PORTS);
    let numbered: Options = |table| table.key(1).value::<u16>(2);
    assert_eq!(source("a.txt", "http;80\n007;7\n", numbered), expected);
    assert_eq!(source("a.tsv", "http\t80\ta,b\n007\t7\tc,d\n", numbered), expected);
    assert_eq!(
        source("a.csv", format!("A title\n{CLEAN}"), |table| table
            .key(1)
            .value::<u16>(2)
            .header(true)
            .skip_lines(1)),
        expected
    );
    assert_eq!(
        source("a", "# \"x\nhttp 80\n# y\n007 7", |table| table.value::<u16>(2).delimiter(' ').comment("#")),
        expected
    );
    assert_error("a.csv", CLEAN, numbered, "1:6", "header option");
    assert_error("a.csv", CLEAN, |table| table, "1:1", "may be a header or data");
    assert_error("a.csv", "a;1,5\nb;2,5\n", numbered, "1:1", "delimiter option");
}

#[test]
fn quoted_cells_are_kept_as_they_are() {
    let text = "name\n\" a \"\n\"b,c\"\n\"d\r\ne\"\n\"\"\"\"\n\"\"\n";
    assert_eq!(source("a.csv", text, |table| table.key("name")), set_of(&[" a ", "b,c", "d\ne", "\"", ""]));
    assert_eq!(source("a.tsv", "name\n\"a\n", |table| table.key("name").quoting(false)), set_of(&["\"a"]));
}

#[test]
fn a_missing_column_lists_those_that_exist() {
    assert_error(
        "a.csv",
        "A title\nName;Number\nhttp;80\n",
        PORTS,
        "2:1",
        "no column \"port\"; the columns are \"Name\", \"Number\"",
    );
    assert_error("a.csv", "id,number\nhttp,80\n", PORTS, "1:1", "the columns are \"id\", \"number\"");
    assert_error(
        "a.csv",
        "name,port,PORT \nhttp,80,81\n",
        |table| table.key("name").value::<u8>("Port"),
        "1:1",
        "columns 2 and 3",
    );
    assert_error("a.csv", "a,1\n", |table| table.value::<u8>(3), "1:1", "no column 3");
    assert_error("a.csv", "", PORTS, "1:1", "empty");
}

#[test]
fn no_row_is_dropped_or_misread() {
    assert_error("a.csv", "name,port\n\"http,80\nssh,22\n", PORTS, "2:1", "never closed");
    assert_error("a.csv", "name,port\n\"http,80\nssh,22\n\"ftp\",21\n", PORTS, "2:1", "quote");
    assert_error("a.csv", "name,port\nhttp,1,234\n", PORTS, "2:8", "more than the 2 cells");
    assert_error("a.csv", "name,port\nhttp\n", PORTS, "2:5", "no value in column \"port\"");
    assert_error("a.csv", "name,port\n,80\n", PORTS, "2:1", "no key");
    assert_error(
        "a.csv",
        "name,port\n\"é\n\",x\n",
        PORTS,
        "3:3",
        "\"x\" in column \"port\" is not an integer",
    );
}

#[test]
fn rows_are_never_taken_for_a_title() {
    let by_name: Options = |table| table.key("name");
    assert_eq!(source("a.csv", "Name\nid\nname\nx\n", by_name), set_of(&["id", "name", "x"]));
    assert_eq!(source("a.csv", "Ports\nname\nx\n", by_name), set_of(&["x"]));
    assert_error("a.csv", "Common Words\nof course\nname\nx\n", by_name, "1:1", "are \"Common Words\"");
    assert_error("a.csv", "field name,type\nname,str\nage,int\n", by_name, "1:1", "skip lines option");
    assert_error("a.csv", "name\na,b\nname\nc\n", by_name, "2:3", "more than the 1 cells");

    let by_number: Options = |table| table.header(true).value::<u16>(2);
    assert_eq!(source("a.csv", ",port\nhttp,80\n007,7\n", by_number), source("a.csv", CLEAN, PORTS));
    assert_error("a.csv", "port\nhttp,80\n007,7\n", by_number, "1:1", "skip lines option");
}

#[test]
fn a_guessed_delimiter_never_cuts_a_key() {
    let first: Options = |table| table.header(false);
    assert_eq!(source("a.tsv", "Smith, J\nDoe, J\n", first), set_of(&["Smith, J", "Doe, J"]));
    assert_eq!(source("a.tsv", "Paris, FR\tx\nLyon, FR\n", first), set_of(&["Paris, FR", "Lyon, FR"]));
    assert_eq!(source("a.csv", "a;1\nb;2\n", first), set_of(&["a", "b"]));
    assert_error("a.csv", "a,\t1\nb,\t2\n", first, "1:1", "delimiter option");
    assert_error("a.csv", "a;1\nb\nc;3\n", first, "1:1", "delimiter option");
}

#[test]
fn a_lone_quote_does_not_swallow_rows() {
    let text = "k\tv\n\"\tquote\n#\thash\n\"\tditto\n";
    assert_error("a.tsv", text, |table| table.key("k"), "2:1", "quoting option");
    assert_eq!(source("a.tsv", text, |table| table.key("k").quoting(true)), set_of(&["\tquote\n#\thash\n"]));
}

#[test]
fn empty_columns_at_the_end_hide_no_extra_cell() {
    assert_error("a.csv", "name,port,,\nhttp,1,234,,\n", PORTS, "2:8", "more than the 2 cells");
}

#[test]
fn fields_are_named_after_their_columns() {
    let text = "k,portNumber,2024 total,größe\na,1,2,3\n";
    let code = source("a.csv", text, |table| {
        table.key("k").value::<u8>(2).value::<u8>("portNumber").value::<u8>("2024 total")
    });
    assert!(
        ["column_2", "port_number", "column_2024_total"]
            .iter()
            .all(|name| code.contains(&format!("pub {name}: u8")))
    );
    let error = crate::generate("a.csv", text, |table| table.key("k").value::<u8>(2).value::<u8>("größe"));
    assert!(error.unwrap_err().to_string().contains("give the field a name"));
    assert!(source("a.csv", text, |table| table.key("k").value::<u8>("größe")).contains("PackedMap"));
}
