//! The recipes of `docs/data-files.md`, on the published files, compiled and compared row by row.

mod independent;

use std::path::Path;
use std::{fs, process::Command};
use test_scratch::{Scratch, checkout};

const FOLDERS: [&str; 8] = [
    concat!(env!("CARGO_MANIFEST_DIR"), "/tests/recipes"),
    "/usr/share/unicode",
    "/usr/share/unicode/emoji",
    "/usr/share/unicode/extracted",
    "/usr/share/zoneinfo",
    "/usr/share/iso-codes/json",
    "/usr/share/misc",
    "/etc",
];

const MANIFEST: &str = r#"edition = "2024"
[dependencies]
recsplit = { path = "../recsplit", default-features = false }
[build-dependencies]
recsplit-build = { path = "../recsplit/recsplit-build", default-features = false }"#;

const INCLUDE: &str =
    r#"mod made { include!(concat!(env!("OUT_DIR"), "/devices.rs")); } use made::DEVICES as TABLE;"#;

/// For a table whose keys are too many to visit.
const RUNS: &str = r#"assert!([run.start(), run.end()].map(|key| TABLE.get(key)) == [Some(value); 2]); println!("{run:?} {value:?}")"#;

fn folder_of(file: &str) -> &'static Path {
    FOLDERS
        .map(Path::new)
        .into_iter()
        .find(|it| it.join(file).is_file())
        .unwrap_or_else(|| panic!("no {file}"))
}

fn generate(file: &str, flags: &str) -> String {
    let script = format!("\"$0\" gen {file} --name TABLE {flags}");
    let mut shell = Command::new("sh");
    let output = shell
        .args(["-c", &script, env!("CARGO_BIN_EXE_recsplit")])
        .current_dir(folder_of(file))
        .output()
        .unwrap();
    assert!(
        output.status.success() && output.stderr.is_empty(),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
    String::from_utf8(output.stdout).unwrap()
}

#[test]
#[ignore = "needs Debian's unicode-data, netbase, media-types, tzdata, iso-codes and pci.ids"]
fn every_row_is_right() {
    let page = fs::read_to_string(checkout().join("docs/data-files.md")).unwrap();
    let section = page.split("\n## ").find(|section| section.starts_with("Recipes")).unwrap();
    let read = |file: &str| fs::read_to_string(folder_of(file).join(file)).unwrap();
    let scratch = Scratch::new(env!("CARGO_TARGET_TMPDIR"), "recipes", MANIFEST);
    scratch.write("build.rs", section.split("```rust\n").nth(1).unwrap().split("```").next().unwrap());
    scratch.write("pci.ids", &read("pci.ids"));

    let mut tables = vec![("pci.ids", INCLUDE.into())];
    for row in section.lines().filter(|line| line.starts_with("| `")) {
        let code: Vec<&str> = row.split('`').collect();
        tables.push((code[1], generate(code[1], code[code.len() - 2])));
    }
    let arms = tables.iter().map(|(file, source)| {
        let entries = match source.contains("RangeMap") {
            true if *file == "geoip6" => {
                return format!("{file:?} => {{ {source} for (run, value) in TABLE.iter() {{ {RUNS} }} }}\n");
            }
            true => {
                "(ref key, value) in TABLE.iter().flat_map(|(run, value)| run.map(move |key| (key, value)))"
            }
            false => "(key, value) in TABLE.entries()",
        };
        let visit = "assert!(TABLE.get(key) == Some(value)); println!(\"{key:?} {value:?}\")";
        format!("{file:?} => {{ {source} for {entries} {{ {visit} }} }}\n")
    });
    let arms: String = arms.collect();
    scratch.write(
        "src/main.rs",
        &format!("fn main() {{ match &*std::env::args().nth(1).unwrap() {{ {arms} _ => {{}} }} }}"),
    );

    assert_eq!(tables.len(), 17);
    for (file, _) in tables {
        let mut found: Vec<String> = scratch.run(&["--", file]).lines().map(String::from).collect();
        let mut expected = independent::entries(file, &read);
        found.sort();
        expected.sort();
        assert_eq!(found.iter().zip(&expected).find(|(a, b)| a != b), None, "{file}");
        assert!(found.len() == expected.len() && !found.is_empty(), "{file}: {} rows", found.len());
    }
}
