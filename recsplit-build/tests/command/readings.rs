//! Files as they are published. A reading is right if it gives the source that a plain file gives.

use crate::Folder;
use std::fs;

/// The source, if there is one, and the messages. `|` parts the arguments that hold spaces.
pub fn generate(name: &str, bytes: impl AsRef<[u8]>, flags: &str) -> (Option<String>, String) {
    let folder = Folder::new();
    fs::write(folder.path(name), bytes).unwrap();
    let order = (!flags.contains("--range-table")).then_some("--ordered");
    let flags = flags.split(if flags.contains('|') { '|' } else { ' ' }).filter(|flag| !flag.is_empty());
    let mut command = folder.command(env!("CARGO_BIN_EXE_recsplit"));
    let output = command.args(["gen", name, "--name", "T"]).args(order).args(flags).output().unwrap();
    let text = |bytes: Vec<u8>| String::from_utf8(bytes).unwrap();
    (output.status.success().then(|| text(output.stdout)), text(output.stderr))
}

/// `rows` are keys, with any values after `=`. `types` are those of the key and of any value.
fn table(types: &str, rows: &[&str]) -> Option<String> {
    let flags = match types.split_once(' ') {
        Some((key, value)) => format!("--key 1:{key} --value 2:{value}"),
        None => format!("--key 1:{types}"),
    };
    let line = |row: &&str| format!("\"{}\"\n", row.replace('"', "\"\"").replace('=', "\",\""));
    let (source, messages) =
        generate("a.csv", rows.iter().map(line).collect::<String>(), &format!("{flags} --no-header"));
    assert!(source.is_some(), "{messages}");
    source
}

#[track_caller]
pub fn reads(name: &str, bytes: impl AsRef<[u8]>, flags: &str, types: &str, rows: &[&str]) {
    let (source, messages) = generate(name, bytes, flags);
    assert!(messages.is_empty() && source == table(types, rows), "{messages}");
}

#[track_caller]
pub fn warns(name: &str, text: &str, flags: &str, advice: &str) {
    let (source, messages) = generate(name, text, flags);
    assert!(source.is_some() && messages.starts_with(&format!("warning: {name}:")), "{messages}");
    assert!(messages.contains(advice), "{messages}");
}

#[track_caller]
pub fn refuses(name: &str, bytes: impl AsRef<[u8]>, flags: &str, parts: &[&str]) {
    let (source, messages) = generate(name, bytes, flags);
    assert!(source.is_none() && parts.iter().all(|part| messages.contains(part)), "{messages}");
}

#[test]
fn choosing_the_first_column_splits_the_line() {
    for text in ["oak\t1\nash\t2\n", "oak;1\nash;2\n"] {
        reads("a.txt", text, "--key 1", "str", &["oak", "ash"]);
    }
    reads("a.txt", "oak, red\nash\n", "--key 1", "str", &["oak, red", "ash"]);
    warns("a.txt", "oak 1\nash 2\n", "--key 1", "--delimiter whitespace");
    warns("a.txt", "oak\t1\nash\t2\n", "", "--key 1");
    reads("a.txt", "oak\t1\n", "--format words", "str", &["oak\t1"]);
}

#[test]
fn a_header_of_numbers_is_not_taken_for_data() {
    let text = "town,1990,2000\nely,5,6\nrye,7,8\n";
    refuses("a.csv", text, "--value 2:u32", &["a.csv:1:1", "may be a header"]);
    refuses("a.csv", text, "--value 2000:u32", &["quote the name: '\"2000\"'"]);
    reads("a.csv", text, "--value \"2000\":u32", "str u32", &["ely=6", "rye=8"]);
    reads("a.csv", "ely,1990\nrye,2001\n", "--value 2:u32", "str u32", &["ely=1990", "rye=2001"]);
    warns("a.csv", "n,1,2,3\nely,5,9,7\n", "--value 2:u32", "--header");
}

#[test]
fn a_name_in_another_case_is_another_field_if_the_file_has_both() {
    let text = r#"[{"k": "a", "m": 1, "M": 2}, {"k": "b", "M": 3}]"#;
    reads("a.json", text, "--key k --value m:u8?", "str u8?", &["a=1", "b="]);
    reads("a.json", r#"[{"K": "a", "M": 2}]"#, "--key k --value m:u8", "str u8", &["a=2"]);
}

#[test]
fn a_format_fixes_the_delimiter() {
    let flags = "--format tsv --no-header --value 2:str?";
    reads("a.txt", "c,d\te\na,b\n", flags, "str str?", &["c,d=e", "a,b="]);
}

#[test]
fn blank_rows_and_repeated_headers() {
    let flags = "--key k --value v";
    reads("a.csv", "k,v\na,1\nk,v\nb,2\n", flags, "str str", &["a=1", "b=2"]);
    reads("a.csv", "k,v\nk,1\n", flags, "str str", &["k=1"]);
    let (source, _) = generate("a.json", r#"{"a": "1", "": ""}"#, "--value value");
    assert_eq!(generate("a.csv", "k,v\na,1\n\"\",\"\"\n", flags), (source, String::new()));
    reads("a.csv", "k,v\na,1\n,\n", flags, "str str", &["a=1"]);
}

#[test]
fn comments_at_the_end_of_a_line() {
    let (text, flags) = ("# top\n41 ; big # A\n61 ; \"#\" # a\n", "--no-header --key 1:hex-u8 --value 2");
    warns("a.txt", "41 ; big # A\n", &format!("{flags} --comment #"), "--inline-comment '#'");
    reads("a.txt", text, &format!("{flags} --inline-comment #"), "u8 str", &["65=big", "97=#"]);
    warns("a.txt", "if   // why\nin\n", "--comment //", "--inline-comment //");
    reads("a.txt", "if   // why\n // all\nin\n", "--inline-comment //", "str", &["if", "in"]);
    reads("a.txt", "C#\nF#\n", "--comment #", "str", &["C#", "F#"]);
    warns("a.txt", "# trees\noak\n", "", "--comment '#'");
}

#[test]
fn columns_that_whitespace_aligns() {
    let (tabs, spaces) = ("ftp\t\t21\nfinger-x\t79\n", "ftp       21\nfinger-x  79\n");
    warns("a.txt", tabs, "--no-header --value 2", "--delimiter whitespace");
    warns("a.txt", spaces, "--no-header|--delimiter| |--value|2:u8?", "--delimiter whitespace");
    for text in [tabs, spaces, "  ftp \t21 \n\"finger-x\" 79"] {
        reads(
            "a.txt",
            text,
            "--no-header --delimiter whitespace --value 2:u8",
            "str u8",
            &["ftp=21", "finger-x=79"],
        );
    }
}

#[test]
fn rows_of_varying_width() {
    let (text, flags) = ("a\t1\nb\t2\tnote\n", "--no-header --key 2 --value 1");
    refuses("a.tab", text, flags, &["a.tab:2:5", "--ragged"]);
    assert!(!generate("a.tab", text, flags).1.contains("quote"));
    reads("a.tab", text, &format!("{flags} --ragged"), "str str", &["1=a", "2=b"]);
    reads("a.tab", text, "--no-header --ragged --value 3:str?", "str str?", &["a=", "b=note"]);
    refuses("a.tab", text, "--no-header --ragged --value 4:str?", &["no column 4"]);
}

#[test]
fn spans_of_columns() {
    let (text, flags) =
        ("t/a x  y\nt/b\nt/c z # w\n", "--no-header --inline-comment # --delimiter whitespace");
    reads("a", text, &format!("{flags} --key 2.. --value 1"), "str str", &["x=t/a", "y=t/a", "z=t/c"]);
    reads("a", text, &format!("{flags} --value 2..:str?"), "str str?", &["t/a=x  y", "t/b=", "t/c=z"]);
    reads("a.csv", "1,2,3,4\n", "--no-header --key 2..=3:u8", "u8", &["2", "3"]);
    refuses("a.csv", "1,2\n", "--no-header --key 3..2", &["has no columns"]);
}

#[test]
fn ranges_of_keys() {
    let flags = |key: &str| format!("--no-header --ranges --key 1:{key} --value 2");
    reads("a.csv", "0041..0042,x\n61,y\n", &flags("hex-char"), "char str", &["A=x", "B=x", "a=y"]);
    reads("a.csv", "-2--1,x\n-7,y\n5-5,z\n", &flags("i8"), "i8 str", &["-2=x", "-1=x", "-7=y", "5=z"]);
    reads("a.csv", "D7FF..E000,x\n", &flags("hex-char"), "hex-char str", &["D7FF=x", "E000=x"]);
    refuses("a.csv", "1-3,x\n", "--no-header --key 1:u8", &["a.csv:1:1", "--ranges"]);
    refuses("a.csv", "3-1,x\n", &flags("u8"), &["backward"]);
    refuses("a.csv", "1-256,x\n", &flags("u8"), &["a.csv:1:1"]);
    refuses("a.csv", "1-3,x\n2,y\n", &flags("u8"), &["2 of the range \"1-3\"", "a.csv:2:1"]);
    refuses("a.csv", "1-60000000,x\n60000001-120000000,y\n", &flags("u32"), &["a.csv:2:1", "limit"]);
    refuses("a.csv", format!("0..{},x\n", u128::MAX), &flags("u128"), &["limit"]);
    refuses("a.csv", "a-c,x\n", &flags("str"), &["only for keys"]);
}

#[test]
fn rows_that_are_left_out_are_not_parsed() {
    let (text, flags) = ("k,v,s\na,1,C\nb,many,F\n,none,C\nc,3,S\n", "--key k --value v:u8 --where s=C,S");
    refuses("a.csv", text, flags, &["a.csv:4:1", "--skip-empty-keys"]);
    reads("a.csv", text, &format!("{flags} --skip-empty-keys"), "str u8", &["a=1", "c=3"]);
    reads("a.csv", text, &format!("{flags} --where k=c,b"), "str u8", &["c=3"]);
    warns("a.csv", text, "--key k --where s=F,s", "no row has \"s\" in column \"s\"");
    warns("a.txt", "oak\n", "--where 1=oak,Ash", "no row has \"Ash\"");
    warns("a.json", r#"[{"k": "a", "s": ["x"]}]"#, "--key k --where s=x,y", "no row has \"y\"");
    warns("a.csv", text, "--key k --where s=X", "keeps no row");
    refuses("a.csv", text, "--key k --where t=C", &["no column \"t\""]);
}

#[test]
fn records_inside_json() {
    let text = r#"{"rivers": [{"n": "po", "m": {"km": 6.52e2}}, {"n": "aa", "m": {"km": 1e2}}]}"#;
    refuses("a.json", text, "", &["--records /rivers"]);
    for value in ["m.km", "/m/km"] {
        let flags = format!("--records /rivers --key n --value {value}:u16");
        reads("a.json", text, &flags, "str u16", &["po=652", "aa=100"]);
    }
    refuses("a.json", text, "--records /lakes --key n", &["nothing is at", "\"rivers\""]);
    refuses("a.json", r#"{"a": 1.25e1}"#, "--value value:u8", &["a.json:1:7"]);
    let groups = r#"[{"all": [{"n": "a"}, {"n": "b"}]}, {"all": [{"n": "c"}]}]"#;
    reads("a.json", groups, "--records /*/all --key n", "str", &["a", "b", "c"]);
    reads("a.json", groups, "--records /1/all/* --key n", "str", &["c"]);
}

#[test]
fn an_array_is_several_keys() {
    let text = r#"[{"k": ["a", "b"], "v": "x"}, {"k": [], "v": 1}, {"k": "c", "v": "y"}]"#;
    reads("a.json", text, "--key k --value v", "str str", &["a=x", "b=x", "c=y"]);
    warns("a.json", r#"[{"k": []}]"#, "--key k", "the table is empty");
}

#[test]
fn a_duplicate_is_spelled_as_in_the_file() {
    refuses("a.csv", "k\n00ff\nFF\n", "--key k:hex-u32", &["\"00ff\"", "\"FF\"", "--duplicates"]);
}

#[test]
fn utf16_needs_no_mark() {
    for text in ["слово", "да\nнет\n", "漢字\n", "猫\r\n犬\r\n鳥"] {
        for order in [u16::to_le_bytes, u16::to_be_bytes] {
            let bytes: Vec<u8> = text.encode_utf16().flat_map(order).collect();
            reads("a.txt", bytes, "", "str", &text.lines().collect::<Vec<&str>>());
        }
    }
}

#[test]
fn what_is_no_table_is_called_by_its_name() {
    refuses("a.dat", "---\noak: 1\n", "", &["YAML"]);
    refuses("a.yml", "- oak\n- ash\n", "", &["YAML"]);
    warns("a.dat", "oak: 1\nash: 2\n", "", "YAML");
    refuses("a.dat", b"\x1f\x8b\x08\0\0", "", &["gzip"]);
    refuses("a.dat", b"PK\x03\x04\x14\0", "--key a", &["zip"]);
    warns("a.dat", "", "", "the file is empty");
    refuses("a.dat", "", "--key a", &["the file is empty"]);
}

#[test]
fn a_span_may_be_one_key() {
    let text = "250 240 230\t\told linen\n250 250 250\t\tlinen\n";
    let flags = "--delimiter whitespace --ragged --no-header --key 4.. --value 2:u8";
    refuses("a.txt", text, flags, &["--duplicates", "--joined-key"]);
    let joined = format!("{flags} --joined-key");
    reads("a.txt", text, &joined, "str u8", &["old linen=240", "linen=250"]);
    refuses("a.txt", format!("{text}1 2 3\n"), &joined, &["a.txt:3:", "--skip-empty-keys"]);
    reads("a.csv", "1,,a,b,,c\n", "--no-header --key 2..=5 --joined-key", "str", &["a,b"]);
    refuses("a.csv", "a,b\n", "--no-header --key 2 --joined-key", &["only for a key that is a span"]);
    refuses("a.json", "[[1, 2]]", "--key 1.. --joined-key", &["only for delimited text"]);
}

#[test]
fn text_may_be_code_points_in_hex() {
    let flags = |key: &str, value: &str| format!("--delimiter ; --no-header --key 1:{key} --value 2:{value}");
    reads(
        "a.txt",
        "00DF;0053 0053\n0307; \n",
        &flags("hex-char", "hex-str"),
        "char str",
        &["ß=SS", "\u{307}="],
    );
    reads("a.txt", "U+1F1EB  U+1F1F7;41\n23;\n", &flags("hex-str", "hex-str?"), "str str?", &["🇫🇷=A", "#="]);
    refuses(
        "a.txt",
        "41;41 D800\n",
        &flags("str", "hex-str"),
        &["a.txt:1:4", "\"D800\", which is not the code point"],
    );
    refuses("a.txt", "41;<font> 41\n", &flags("str", "hex-str"), &["\"<font>\", which is not a hex integer"]);
    refuses("a.json", "[41]", "--key 1:hex-str", &["JSON number"]);
}

#[test]
fn an_indent_may_mark_the_lines_to_skip() {
    let text = "0001  Maker\n\t0002  Gadget\n 0003  Other\n";
    reads("a.txt", text, "--comment \t", "str", &["0001  Maker", "0003  Other"]);
    let flags = "--comment \t --delimiter whitespace --no-header --key 1:hex-u16 --value 2";
    reads("a.txt", text, flags, "u16 str", &["1=Maker", "3=Other"]);
    reads("a.jsonl", "\"a\"\n\t\"b\"\n", "--comment \t", "str", &["a"]);
    warns("a.txt", "# makers\nacme\n", "--comment \t", "--comment '#'");
    refuses("a.txt", text, "--inline-comment \t", &["must not be blank"]);
}

#[test]
fn toml_markup_and_spreadsheets_are_refused_by_name() {
    let (toml, html) = ("[colors]\nred = \"ff0000\"\n", "<!DOCTYPE html>\n<html>\n<p>a, b</p>\n</html>\n");
    for (name, text, format) in [
        ("a.toml", toml, "TOML"),
        ("a.txt", toml, "TOML"),
        ("a.toml", "# hues\nall = [\n  1,\n]\n", "TOML"),
        ("a.xml", "<trees>\n<oak/>\n</trees>\n", "XML"),
        ("a.dat", "<?xml version=\"1.0\"?>\n<oak/>\n", "XML"),
        ("a.htm", "<p>oak</p>\n", "HTML"),
        ("a.txt", html, "HTML"),
        ("a.csv", html, "HTML"),
    ] {
        refuses(name, text, "", &[&format!("the file is {format}"), "--format"]);
        assert_eq!(generate(name, text, "--format words").1, "");
    }
    refuses("a.csv", b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1\0\0", "", &["spreadsheet"]);
    // These are lists, or are read as the options say.
    reads("a.txt", "<s>\n</s>\n<pad>\n", "", "str", &["<s>", "</s>", "<pad>"]);
    reads("a.txt", "[CLS]\n[SEP]\n", "", "str", &["[CLS]", "[SEP]"]);
    reads("a.toml", toml, "--delimiter = --comment [ --no-header --value 2", "str str", &["red=ff0000"]);
    warns("a.txt", "<html>\n<b>\n</html>\n", "", "looks like HTML");
    warns("a.toml", "oak\nash\n", "", "named as TOML");
}

#[test]
fn a_no_break_space_in_a_header_is_named() {
    let flags = |key: &str| format!("--delimiter whitespace --ragged --key {key}");
    refuses("a.txt", "name\u{a0}port\nssh 22\nftp 21\n", &flags("name"), &["a.txt:1:1", "no-break space"]);
    assert!(!generate("a.txt", "name\u{a0}port\nssh 22\n", &flags("port")).1.contains("ssh"));
    warns("a.txt", "name\u{2003}port use\nssh 22 shell\n", &flags("use"), "no-break space");
    reads(
        "a.txt",
        "long\u{a0}name use\nNew\u{a0}York city\n",
        &flags("long\u{a0}name"),
        "str",
        &["New\u{a0}York"],
    );
}

#[test]
fn rows_have_an_index() {
    let tokens = r#"["<pad>","one","two"]"#;
    warns("a.json", tokens, "--value @line", "use @index");
    reads("a.json", tokens, "--value @index", "str u32", &["<pad>=0", "one=1", "two=2"]);
    reads("a.json", "[\"a\",\n\"b\"]", "--value @line", "str u32", &["a=1", "b=2"]);
    reads("a.txt", "# top\na@b\n\nc\n", "--comment # --value @index:u8", "str u8", &["a@b=0", "c=1"]);
    reads("a.csv", "k,s\na,x\nb,y\nc,x\n", "--key @index --value k --where s=x", "u32 str", &["0=a", "2=c"]);
    refuses("a.txt", "a\n", "--value @index:bool", &["need an integer type"]);
    // A column of that very name comes first.
    reads("a.json", r#"[{"k": "a", "@index": "x"}]"#, "--key k --value @index", "str str", &["a=x"]);
    refuses("a.csv", "k,@index\na,x\n", "--key k --value @index:u8", &["a.csv:2:3"]);
}

#[test]
fn a_value_to_keep_may_be_quoted() {
    let text = "id,kind\n1,\"Food, Drink\"\n2,Food\n3,Travel\n4,\n";
    let flags = |values: &str| format!("--key|id:u8|--where|kind={values}");
    warns("a.csv", text, &flags("Food, Drink"), "no row has \" Drink\"");
    reads("a.csv", text, &flags("\"Food, Drink\""), "u8", &["1"]);
    reads("a.csv", text, &flags("Travel,\"Food, Drink\",\"Food\","), "u8", &["1", "2", "3", "4"]);
    // Cells that have the quotes come first.
    reads("a.txt", "\"x\"\nx\n", "--where 1=\"x\"", "str", &["\"x\""]);
    reads("a.txt", "5\"\n5\n", "--where 1=5\"", "str", &["5\""]);
}

#[test]
fn standard_input() {
    let folder = Folder::new();
    assert_eq!(folder.run("gen - --name KEYS", 0), folder.run("gen keys.txt", 0));
    folder.write("keys.txt", &folder.read("ports.csv"));
    let flags = "--name PORTS --key name --value port:u16";
    assert_eq!(folder.run(&format!("gen - {flags}"), 0), folder.run(&format!("gen ports.csv {flags}"), 0));
}

#[test]
fn comments_may_have_several_markers() {
    let text = "# ids\n01  Acme\n\t02  Widget\n03  Shop #1\n";
    reads("a.txt", text, "--comment # --comment \t", "str", &["01  Acme", "03  Shop #1"]);
    let flags = "--inline-comment # --inline-comment //";
    reads("a.txt", "a // 1 # 2\nb # 1 // 2\n// c\n", flags, "str", &["a", "b"]);
    reads("a.csv", "k // 1\n\"#\" # 2\nb // 3,4\n", &format!("{flags} --key k"), "str", &["#", "b"]);
    warns("a.txt", "a\nb ; why\n", "--comment # --comment ;", "--inline-comment ';'");
}

#[test]
fn advice_on_comments_shows_the_data_that_it_would_spoil() {
    warns("a.txt", "# hues\n#\n#ff0000\n", "", "every line that starts so, even \"#ff0000\" on line 3");
    warns("a.txt", "Go # new\nC#\n", "", "cuts every line there, even \"C#\" on line 2");
    warns("a.txt", "Go # new\nShop #1\n", "", "even \"Shop #1\" on line 2");
    for text in ["# hues\n##\nred\n", "Go # new\nC # old\n"] {
        assert!(!generate("a.txt", text, "").1.contains("even"));
    }
}

#[test]
fn keyword_files_catalogues_and_settings_are_refused_by_name() {
    let catalogue = "msgid \"oak\"\nmsgstr \"Eiche\"\n";
    for (name, text, format) in [
        ("a.gperf", "%%\nif, 1\nelse, 2\n", "gperf"),
        ("a.gperf", "if, 1\nelse, 2\n", "gperf"),
        ("a.in", "%struct-type\nstruct k;\n%%\nif\n", "gperf"),
        ("a.properties", "a=one\nb=x=1\n", "properties"),
        ("a.ini", "[a]\nb=one\n", "INI"),
        ("a.po", catalogue, "gettext"),
        ("a.txt", catalogue, "gettext"),
        ("a.pot", &("# A. Translator\n".repeat(60) + catalogue), "gettext"),
    ] {
        refuses(
            name,
            text,
            "",
            &[format, if format == "gperf" { "only `recsplit gperf` reads" } else { "not supported" }],
        );
        assert_eq!(generate(name, text, "--format words --duplicates keep-first").1, "");
    }
    refuses("a.properties", "a=one\n", "--no-header", &["properties"]);
    refuses("a.yml", "- oak\n", "--no-header", &["YAML"]);
    reads("a.properties", "a=one\n", "--delimiter = --no-header --value 2", "str str", &["a=one"]);
    reads("a.gperf", "if\nelse\n", "", "str", &["if", "else"]);
    reads("a.txt", "%{\n%%\n%}\n", "", "str", &["%{", "%%", "%}"]);
}

#[test]
fn a_function_of_whole_lines_with_columns_is_warned_of_once() {
    let folder = Folder::new();
    folder.write("pairs.tsv", "\nred\t1\ngreen\t2\n");
    folder.write("long.txt", &(0..100).map(|number| format!("{number},x\n")).collect::<String>());
    let messages =
        |line: &str| String::from_utf8(folder.spawn(line).wait_with_output().unwrap().stderr).unwrap();
    for place in ["pairs.tsv:2", "long.txt:1"] {
        let file = place.split(':').next().unwrap();
        for command in ["build -o out", "build -o out --memory 8M", "build -o out --rescan", "shard count"] {
            let message = messages(&format!("{command} {file}"));
            assert!(message.starts_with(&format!("warning: {place}: each whole line is a key")), "{message}");
            assert_eq!(message.lines().count(), 1);
            assert_eq!(messages(&format!("{command} {file} --format words")), "");
        }
    }
    folder.write("names.txt", "Smith, J\nDoe\nRoe, R\n");
    assert_eq!(messages("build names.txt -o out"), "");
}

#[test]
fn values_may_be_replaced() {
    let (text, flags) =
        ("k,v\nn/a,n/a\nb,one\nc,1\nd,x=y\n", "--key k --replace n/a= --replace one=1 --replace \"x=y\"=2");
    reads("a.csv", text, &format!("{flags} --value v:u8?"), "str u8?", &["n/a=", "b=1", "c=1", "d=2"]);
    reads("a.csv", text, &format!("{flags} --where v=1"), "str", &["b", "c"]);
    let swap = "--value value --replace x=y --replace y=x --replace 1=z";
    reads(
        "a.json",
        r#"{"a": "x", "b": "y", "c": "xx", "d": 1}"#,
        swap,
        "str str",
        &["a=y", "b=x", "c=xx", "d=z"],
    );
    warns("a.csv", text, "--key k --value v --replace One=1", "no value is \"One\"");
    refuses("a.csv", text, "--key k --value v --replace one=1 --replace one=2", &["\"one\" twice"]);
}
