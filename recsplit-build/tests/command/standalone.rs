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
        let mut table = Table::packed::<u16>("PORTS");
        table.entry("http", 80).entry("ssh", 22).standalone(true).language(language);
        assert_eq!(folder.read("out"), table.to_source().unwrap());

        assert_eq!(code(&format!("{line} --crate-path mine")), Some(2));
        folder.write("ports.csv", "name,port\nhttp,81\nssh,22\n");
        assert_eq!(code(&format!("{line} --check")), Some(1));
        assert_eq!(folder.read("out"), table.to_source().unwrap());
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
