//! One program is built from gperf's output and from ours, and must print the same.

use crate::cases::Case;
use crate::{Folder, SANITIZERS, STRICT};
use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

/// `GPERF_CASES` in the environment asks for more.
const CASES: u64 = 42;

/// The order of the word list differs.
fn sorted(printed: &str) -> Vec<&str> {
    let mut lines: Vec<&str> = printed.lines().collect();
    lines.sort_unstable();
    lines
}

fn folder_of(case: &Case) -> Folder {
    let folder = Folder::new();
    folder.write("in.gperf", &case.input);
    folder.write("case.h", &case.header);
    folder.write("queries", &case.queries);
    folder.write("driver.c", include_str!("driver.c"));
    folder
}

#[test]
#[ignore = "it needs gperf, gcc and clang"]
fn seeded_inputs_behave_as_with_gperf() {
    for seed in 0..std::env::var("GPERF_CASES").map_or(CASES, |it| it.parse().unwrap()) {
        let case = Case::new(seed);
        let (folder, flags) = (folder_of(&case), &case.flags);
        let (compiler, language) = match (case.is_cpp || seed % 8 == 0, seed % 3 == 0) {
            (false, false) => ("gcc", "-std=c89"),
            (false, true) => ("clang", "-std=c89"),
            (true, false) => ("g++", "-x c++ -std=c++98"),
            (true, true) => ("clang++", "-x c++ -std=c++17"),
        };
        let theirs = folder.script(&format!(
            "gperf {flags} in.gperf >table.h; {} -w -DZEROS=1 driver.c; ./a.out <queries # {seed}",
            if case.is_cpp { "g++ -x c++" } else { "gcc" }
        ));
        assert!(
            theirs.contains(" is unknown")
                && theirs.lines().any(|it| it.contains(" is ") && !it.contains("unknown"))
        );
        // Ours is given no zero after a query, whatever the flags.
        let target = [
            "-O2",
            "",
            "-DSMALL_POINTERS",
            "-O1",
            "-DPLAIN_COMPILER -Wno-unused-function -Wno-overlength-strings",
        ][seed as usize % 5];
        let ours = folder.script(&format!(
            "$0 gperf {flags} in.gperf >table.h
            {compiler} {language} {STRICT} {SANITIZERS} {target} -DZEROS=0 driver.c; ./a.out <queries # {seed}"
        ));
        let (ours, theirs) = (sorted(&ours), sorted(&theirs));
        assert_eq!(ours.iter().zip(&theirs).find(|(a, b)| a != b), None, "seed {seed}: {flags}");
        assert_eq!(ours.len(), theirs.len(), "seed {seed}: {flags}");
    }
}

#[test]
fn every_line_of_the_templates_is_in_some_case() {
    let mut all = String::new();
    for case in (0..CASES).map(Case::new) {
        let folder = folder_of(&case);
        let flags = case.flags.replace('\'', "");
        let arguments: Vec<&str> =
            ["gperf", "in.gperf"].into_iter().chain(flags.split_whitespace()).collect();
        all += &String::from_utf8_lossy(&folder.run(crate::RECSPLIT, &arguments).stdout);
    }
    // The words that the dialect rewrites are left out of the comparison.
    let words = |text: &str| {
        let words = text.split(|it: char| !it.is_ascii_alphanumeric() && it != '_');
        let words = words.map(|word| word.rsplit('_').next().unwrap().to_owned());
        let rewritten = [
            "", "t", "uint", "uint32", "uint64", "inline", "INLINE", "bool", "int", "true", "false", "0", "1",
        ];
        words.filter(|word| !rewritten.contains(&&**word)).collect::<Vec<String>>().join(" ")
    };
    let lines: BTreeSet<String> = all.lines().map(words).collect();
    for name in ["gperf/file.txt", "standalone/c89/start.txt", "standalone/c89/check.txt"] {
        let template =
            fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(name)).unwrap();
        for line in template.lines().filter(|line| !line.starts_with('@')) {
            let fixed = format!("}}{line}");
            let pieces: Vec<String> =
                fixed.split("${").map(|piece| words(piece.split_once('}').unwrap().1)).collect();
            assert!(
                lines.iter().any(|it| pieces.iter().all(|piece| it.contains(piece))),
                "no case has {line:?}"
            );
        }
    }
}
