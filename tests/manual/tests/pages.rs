//! Every Rust snippet in the README and in `docs/`, compiled and run with only what its page shows.
//!
//! A `toml` block is the manifest from there on; before any, the README's is. A block that starts with
//! `// build.rs` is the build script of the programs after it.

use std::collections::BTreeMap;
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

/// The programs that have one manifest and one build script, each under the name of its page and its place there.
type Packages = BTreeMap<(String, Option<String>), Vec<(String, String)>>;

fn collect(page: &Path, mut manifest: String, packages: &mut Packages) {
    let mut script = None;
    for (number, (language, code)) in blocks(page).into_iter().enumerate() {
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
        let name = format!("{}-{number}", page.file_stem().unwrap().to_str().unwrap().to_lowercase());
        packages.entry((manifest.clone(), script.clone())).or_default().push((name, program));
    }
}

#[test]
fn every_snippet_runs() {
    let readme = checkout().join("README.md");
    let (_, manifest) = blocks(&readme).into_iter().find(|(language, _)| language == "toml").unwrap();
    let docs = checkout().join("docs").read_dir().unwrap().map(|entry| entry.unwrap().path());
    let pages = docs.filter(|path| path.extension().is_some_and(|it| it == "md")).chain([readme]);
    // `recsplit-gpu` runs its own page, since no test here may need wgpu or a driver.
    let pages = pages.filter(|path| !path.ends_with("gpu.md"));
    let mut packages = Packages::new();
    pages.for_each(|page| collect(&page, manifest.clone(), &mut packages));
    assert!(packages.values().flatten().count() > 15);
    for ((manifest, script), programs) in packages {
        let manifest = format!("edition = \"2024\"\n{manifest}");
        let scratch = Scratch::new(env!("CARGO_TARGET_TMPDIR"), &programs[0].0, &manifest);
        let files = DATA.into_iter().chain(script.as_deref().map(|it| ("build.rs", it)));
        files.for_each(|(path, text)| scratch.write(path, text));
        programs.iter().for_each(|(name, text)| scratch.write(&format!("src/bin/{name}.rs"), text));
        assert_eq!(scratch.run_all(), programs.len());
    }
}
