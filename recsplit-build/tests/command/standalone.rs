//! `gen --standalone` and `gen --language c`.

use crate::Folder;
use recsplit_build::{Language, Table};
use std::fs::File;
use std::time::{Duration, UNIX_EPOCH};

#[test]
fn gen_writes_what_the_builder_does_and_checks_it() {
    for (flag, language) in [("--standalone", Language::Rust), ("--language c", Language::C)] {
        let (folder, line) =
            (Folder::new(), format!("gen ports.csv --key name --value port:u16 {flag} -o out"));
        let code = |line: &str| folder.spawn(line).wait_with_output().unwrap().status.code();
        assert_eq!([code(&line), code(&format!("{line} --check"))], [Some(0); 2]);
        let mut table = Table::from_file("PORTS", folder.path("ports.csv"));
        let source =
            table.key("name").value::<u16>("port").standalone(true).language(language).to_source().unwrap();
        assert_eq!(folder.read("out"), source);

        assert_eq!(code(&format!("{line} --crate-path mine")), Some(2));
        folder.write("ports.csv", "name,port\nhttp,81\nssh,22\n");
        assert_eq!(code(&format!("{line} --check")), Some(1));
        assert_eq!(folder.read("out"), source);
    }
}

#[test]
fn an_output_that_stays_the_same_gets_a_new_time() {
    let (folder, long_ago) = (Folder::new(), UNIX_EPOCH + Duration::from_secs(1_000_000_000));
    let is_renewed = |line: &str| {
        File::options().write(true).open(folder.path("out")).unwrap().set_modified(long_ago).unwrap();
        folder.run(line, 0);
        folder.path("out").metadata().unwrap().modified().unwrap() > long_ago
    };
    for line in ["build keys.txt -o out", "gen keys.txt -o out"] {
        folder.run(line, 0);
        assert!(is_renewed(line));
    }
    assert!(!is_renewed("gen keys.txt -o out --check"));
}

#[test]
fn the_name_of_the_output_tells_the_language() {
    let folder = Folder::new();
    let [rust, c] = ["rust", "c"].map(|it| folder.run(&format!("gen keys.txt --language {it}"), 0));
    for (name, flags, expected) in [
        ("a.h", "", &c),
        ("a.HPP", " --standalone", &c),
        ("b.h", " --language rust", &rust),
        ("a.rs", "", &rust),
    ] {
        folder.run(&format!("gen keys.txt -o {name}{flags}"), 0);
        folder.run(&format!("gen keys.txt -o {name}{flags} --check"), 0);
        assert!(folder.read(name) == *expected, "{name}");
    }
    Table::from_file("KEYS", folder.path("keys.txt")).write_to(folder.path("c.h")).unwrap();
    assert!(folder.read("c.h") == c);
}

#[test]
fn any_file_gives_the_table_a_name() {
    let folder = Folder::new();
    for (file, in_rust, in_c) in [
        ("2024-ports.csv", "TABLE_2024_PORTS", "TABLE_2024_PORTS"),
        ("é.csv", "TABLE", "TABLE"),
        ("ports(1).csv", "PORTS_1", "PORTS_1"),
        ("_1.csv", "_1", "TABLE_1"),
    ] {
        folder.write(file, "k,a,b\nx,1,2\n");
        for (flag, name) in [("--language rust", in_rust), ("--standalone", in_rust), ("--language c", in_c)]
        {
            let line = format!("gen {file} --key k --value a --value b {flag}");
            assert_eq!(folder.run(&line, 0), folder.run(&format!("{line} --name {name}"), 0));
        }
    }
}

#[cfg(unix)]
#[test]
fn the_options_at_the_top_make_the_same_file() {
    let folder = Folder::new();
    folder.write("a.txt", "title\n# x\nid;2024;it's;a=b\n41;1,5;p,q;x\n42-44;;r;- // y\n");
    folder.write("a.json", r#"{"all": [{"k": "a", "v": "1 + 1"}, {"k": ""}]}"#);
    let delimited = r#"--skip-lines 1 --comment '#' --inline-comment // --delimiter ';' --header --quoting --ragged \
        --decimal-separator , --key id:hex-u8 --value 'n="2024":f32?' --value @line --value '"a=b"' --struct-name Row \
        --where "it's="'"p,q",r' --replace=-=none --duplicates keep-last --encoding utf-8 --format csv"#;
    for (file, flags) in [
        ("a.txt", format!("{delimited} --range-table --layout compact --link-section .t --language c")),
        ("a.txt", format!("{delimited} --ranges --fingerprint-bits 3 --leaf-size 4 --bucket-size 9 --standalone")),
        ("a.json", "--records /all --key k --skip-empty-keys --value-source v:u8 --ordered --ignore-ascii-case --visibility '' --standalone".into()),
    ] {
        folder.script(&format!("\"$0\" gen \"$PWD/{file}\" {flags} -o out"));
        let source = folder.read("out");
        let (_, top) = source.split_once(&format!("It is made from {file}, with")).unwrap();
        let stated: Vec<&str> = top.lines().skip(1).map_while(|line| line[2..].strip_prefix("     ")).collect();
        folder.script(&format!("\"$0\" gen {file} {} -o out --check", stated.join(" ")));
    }
}
