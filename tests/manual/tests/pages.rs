//! Every Rust snippet in the README and in `docs/`, compiled and run with only what its page shows.
//!
//! A `toml` block is the manifest from there on; before any, the README's is. A block that starts with
//! `// build.rs` is the build script of the programs after it.

use std::fs;
use std::path::Path;
use test_scratch::{Scratch, checkout};

/// The files that the snippets read.
const DATA: [(&str, &str); 4] = [
    ("pci.ids", "# A comment\n1a2b  Acme\n\t0001  Anvil\n"),
    ("words.txt", "one\ntwo\n"),
    ("ports.csv", "name,port\nhttp,80\n"),
    ("UnicodeData.txt", "0061;LATIN SMALL LETTER A;Ll;0;L;;;;;N;;;0041;;0041\n"),
];

/// The language and the text of each fenced block.
fn blocks(page: &Path) -> Vec<(String, String)> {
    let text = fs::read_to_string(page).unwrap().replace("\r\n", "\n");
    let fenced = text.split("\n```").skip(1).step_by(2).map(|block| block.split_once('\n').unwrap());
    fenced.map(|(language, code)| (language.into(), code.into())).collect()
}

/// Gives the number of snippets.
fn check(page: &Path, mut manifest: String) -> usize {
    let (mut script, mut count) = (None, 0);
    for (language, code) in blocks(page) {
        if language == "toml" {
            (manifest, script) = (code, None);
            continue;
        } else if !language.starts_with("rust") {
            continue;
        }
        let program = if code.starts_with("// build.rs") {
            script = Some(code);
            "fn main() {}".into()
        } else if code.contains("fn main()") {
            code
        } else {
            format!("fn main() {{\n{code}\n}}")
        };
        count += 1;
        let name = format!("{}-{count}", page.file_stem().unwrap().to_str().unwrap().to_lowercase());
        let scratch =
            Scratch::new(env!("CARGO_TARGET_TMPDIR"), &name, &format!("edition = \"2024\"\n{manifest}"));
        let files = DATA.into_iter().chain([("src/main.rs", &*program)]);
        files
            .chain(script.as_deref().map(|it| ("build.rs", it)))
            .for_each(|(path, text)| scratch.write(path, text));
        scratch.run(&[]);
    }
    count
}

#[test]
fn every_snippet_runs() {
    let readme = checkout().join("README.md");
    let (_, manifest) = blocks(&readme).into_iter().find(|(language, _)| language == "toml").unwrap();
    let docs = checkout().join("docs").read_dir().unwrap().map(|entry| entry.unwrap().path());
    let pages = docs.filter(|path| path.extension().is_some_and(|it| it == "md")).chain([readme]);
    // `recsplit-gpu` runs its own page, since no test here may need wgpu or a driver.
    let pages = pages.filter(|path| !path.ends_with("gpu.md"));
    assert!(pages.map(|page| check(&page, manifest.clone())).sum::<usize>() > 15);
}
