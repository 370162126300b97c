//! The generated files under other compilers. Those that need more than Rust are ignored, and `.ci/ignored` runs them.

mod c;
mod rust;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

const OUT: &str = env!("OUT_DIR");
const CRATE: &str = env!("CARGO_MANIFEST_DIR");

/// An empty folder for one test.
fn folder(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("standalone").join(name);
    let _ = fs::remove_dir_all(&folder);
    fs::create_dir_all(&folder).unwrap();
    folder
}

/// Runs the words of `line` and then `more`, which must succeed. Gives all that they printed.
#[track_caller]
fn run(folder: &Path, line: &str, more: &[&str]) -> String {
    let mut words = line.split_whitespace();
    let output = Command::new(words.next().unwrap()).args(words).args(more).current_dir(folder).output();
    let output = output.unwrap_or_else(|error| panic!("{line}: {error}"));
    let printed = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
    assert!(output.status.success(), "{line} {more:?}:\n{printed}");
    printed
}

fn generated(name: &str) -> Option<String> {
    fs::read_to_string(Path::new(OUT).join(name)).ok()
}

#[test]
fn every_line_of_the_templates_is_in_some_case() {
    for (language, extension) in [("rust", "rs"), ("c", "h")] {
        let own = |name: &str| {
            let text = generated(&format!("{name}.{extension}"))?;
            Some(
                text.replace(&format!("recsplit_{name}_"), "own_")
                    .replace(&format!("RECSPLIT_{}_", name.to_uppercase()), "OWN_")
                    .replace(&format!("{name}_"), "table_")
                    .replace(&format!("{}_", name.to_uppercase()), "TABLE_"),
            )
        };
        let all: String = test_standalone::CASES.iter().filter_map(|case| own(case.name)).collect();
        let paths =
            Path::new(CRATE).join("../../recsplit-build/src/standalone").join(language).read_dir().unwrap();
        let templates =
            paths.map(|it| it.unwrap().path()).filter(|it| it.extension().is_some_and(|it| it == "txt"));
        let templates: String = templates.map(|path| fs::read_to_string(path).unwrap()).collect();
        assert!(templates.lines().count() > 300);
        // The tests of `recsplit gperf` have the lines for a word list.
        let mut is_for_gperf = false;
        for line in templates.lines() {
            is_for_gperf = line == "@if word_list" || is_for_gperf && line != "@end";
            if is_for_gperf || line.starts_with('@') {
                continue;
            }
            let fixed = format!("}}{line}");
            let mut pieces = fixed.split("${").map(|piece| piece.split_once('}').unwrap().1);
            assert!(pieces.all(|piece| all.contains(piece)), "no case has {line:?}");
        }
    }
}
