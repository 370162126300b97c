//! Programs from a grammar, compiled with the macros and as plain Rust. They must compile alike, warn
//! alike and print the same. `SEED=2` tries others.

mod expressions;
mod matches;
mod tables;

use expressions::Writer;
use std::collections::{BTreeMap, BTreeSet};
use test_scratch::Scratch;
use test_support::Random;

const PRELUDE: &str = include_str!("prelude.rs");
const CASES: usize = 400;

/// The two spellings of a program: statements that push onto `out`.
struct Case {
    ours: String,
    plain: String,
}

#[derive(Debug, PartialEq)]
enum Outcome {
    Refused,
    Printed { text: String, warnings: BTreeSet<String> },
}

/// Compiles all programs at once, a line each, and again without those that are refused.
fn outcomes(name: &str, header: &str, programs: &[&str]) -> (Vec<Outcome>, BTreeMap<usize, String>) {
    let scratch = Scratch::with_recsplit(env!("CARGO_TARGET_TMPDIR"), name);
    scratch.write("src/prelude.rs", PRELUDE);
    let mut refused = BTreeMap::new();
    let diagnostics = loop {
        let mut source = format!("mod prelude; use prelude::*; {header}\n");
        for (number, program) in programs.iter().enumerate() {
            let program = if refused.contains_key(&number) { "" } else { program };
            source += &format!(
                "fn case_{number}(a: i32, b: i32, out: &mut Out) {{ out.push((a, b)); {program} }}\n"
            );
        }
        let calls: String = (0..programs.len()).map(|number| format!("case_{number},")).collect();
        scratch.write("src/main.rs", &format!("{source}fn main() {{ run(&[{calls}]) }}"));
        let (diagnostics, before) = (scratch.diagnostics(), refused.len());
        if !diagnostics.iter().any(|it| it.is_error) {
            break diagnostics;
        }
        for error in diagnostics.iter().filter(|it| it.is_error) {
            refused.extend(
                error.lines.iter().find(|&&line| line > 1).map(|line| (line - 2, error.text.clone())),
            );
        }
        assert!(refused.len() > before, "{diagnostics:#?}");
    };
    let outcome = |(number, text): (usize, &str)| {
        let warnings =
            diagnostics.iter().filter(|it| it.lines.contains(&(number + 2))).map(|it| it.code.clone());
        // Where a macro puts its input decides whether these are seen.
        let warnings = warnings.filter(|code| code != "unused_parens" && code != "unused_braces").collect();
        if refused.contains_key(&number) {
            Outcome::Refused
        } else {
            Outcome::Printed { text: text.into(), warnings }
        }
    };
    (scratch.run(&[]).lines().enumerate().map(outcome).collect(), refused)
}

fn compare(name: &str, write: fn(&mut Writer<'_>) -> Case) {
    let mut random = Random(std::env::var("SEED").map_or(1, |seed| seed.parse().unwrap()));
    let cases: Vec<Case> = (0..CASES).map(|_| write(&mut Writer::new(&mut random))).collect();
    let programs = |which: fn(&Case) -> &str| cases.iter().map(which).collect::<Vec<&str>>();
    let header = "macro_rules! dispatch { ($($all:tt)*) => { $($all)* } }";
    let (plain, why) = outcomes(&format!("{name}-plain"), header, &programs(|it| &it.plain));
    let header = "use recsplit::recsplit_match as dispatch;";
    let (ours, why_ours) = outcomes(&format!("{name}-ours"), header, &programs(|it| &it.ours));

    let describe = |number: usize| {
        let error = why_ours.get(&number).or(why.get(&number)).and_then(|text| text.lines().next());
        format!(
            "{}\n  ours {:.200}\n  plain {:.200}\n  {error:?}",
            cases[number].ours,
            format!("{:?}", ours[number]),
            format!("{:?}", plain[number])
        )
    };
    // A guard on a binding of a packed field is an error in `match`, and none on the copy that we take.
    let is_excused = |at: usize| why.get(&at).is_some_and(|text| text.starts_with("error[E0793]"));
    let differing: Vec<String> =
        (0..CASES).filter(|&at| ours[at] != plain[at] && !is_excused(at)).map(describe).collect();
    assert!(differing.is_empty(), "{} differ:\n{}", differing.len(), differing.join("\n"));
    assert!((1..CASES / 3).contains(&why.len()), "{} of {CASES} do not compile", why.len());
}

#[test]
fn differential_matches() {
    compare("matches", matches::case);
}

#[test]
fn differential_tables() {
    compare("tables", tables::case);
}
