//! Lists that could be misread.

use crate::Folder;
use crate::readings::{refuses, warns};

/// What follows each place in a preview that has no warning.
#[track_caller]
fn entries(name: &str, text: &str, flags: &str) -> Vec<String> {
    let folder = Folder::new();
    folder.write(name, text);
    let preview = folder.run(&format!("gen {name} {flags} --preview"), 0);
    preview.lines().filter_map(|line| Some(line.split_once(": ")?.1.into())).collect()
}

#[test]
fn a_row_that_is_an_array_is_the_list_named_value() {
    let text = r#"{"ssh":22,"http":[80,8080]}"#;
    for flags in ["--value value:[u16]", "--value value:[u16]? --skip-empty-values", "--value 2..:[u16]"] {
        assert_eq!(entries("a.json", text, flags), [r#""ssh" => [22]"#, r#""http" => [80, 8080]"#]);
    }
    warns("a.json", text, "--value 2:[u16]", "--value '2..:[TYPE]'");
}

#[test]
fn items_that_the_delimiter_has_cut_off_are_noticed() {
    warns(
        "a.txt",
        "ogg oga spx\npng png\n",
        "--delimiter whitespace --no-header --value 2:[str]",
        "'2..:[TYPE]'",
    );
    warns("a.csv", "a,80,443\n", "--no-header --value 2:[u16] --list-separator ,", "'2..:[TYPE]'");
    assert_eq!(
        entries("a.csv", "k,v,note\na,\"1,2\",x\n", "--key k --value v:[u8] --list-separator ,"),
        [r#""a" => [1, 2]"#]
    );
}

#[test]
fn other_separators_are_noticed() {
    warns("a.csv", "k,v\na,red | dark green\n", "--key k --value v:[str]", "--list-separator '|'");
    warns("a.csv", "k,v\na,x y\n", "--key k --value v:[str] --list-separator /", "no list has \"/\"");
    warns(
        "a.csv",
        "k,v\na,\"[\"\"x\"\", \"\"y\"\"]\"\n",
        "--key k --value v:[str] --list-separator ,",
        "looks like an array",
    );
    refuses("a.csv", "k;v\na;[1, 2]\n", "--key k --value v:[u8]", &["brackets"]);
    assert_eq!(
        entries("a.csv", "k,v\na,x\ty\n", "--delimiter , --key k --value v:[str] --list-separator tab"),
        [r#""a" => ["x", "y"]"#]
    );
    assert_eq!(entries("a.csv", "k,v\na,; |\n", "--key k --value v:[char]"), [r#""a" => [';', '|']"#]);
}

#[test]
fn what_belongs_to_an_item_does_not_cut_it() {
    let flags = "--key k --value v:[f32] --decimal-separator ,";
    assert_eq!(entries("a.csv", "k;v\na;1,5 1\u{a0}234\n", flags), [r#""a" => [1.5, 1234.0]"#]);
    refuses("a.csv", "k;v\na;1,5\n", &format!("{flags} --list-separator ,"), &["must differ"]);
    assert_eq!(entries("a.csv", "k,v\na,\u{3000}\n", "--key k --value v:[char]"), [r#""a" => ['\u{3000}']"#]);
    assert_eq!(entries("a.txt", "41 42\n43 44\n", "--key 1:hex-bytes"), [r#""AB""#, r#""CD""#]);
}

#[test]
fn the_cells_of_a_span_are_replaced_and_cut() {
    let flags = "--no-header --value 2..:[str] --replace n/a=none --list-separator |";
    assert_eq!(
        entries("a.csv", "a,x|y,n/a\n", &format!("--delimiter , {flags}")),
        [r#""a" => ["x", "y", "none"]"#]
    );
}
