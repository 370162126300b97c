//! `recsplit gperf` beside gperf, on one input and with the same flags. `SETS=rust,sql` in the environment measures only those.

use crate::measure::{Job, at_most, interleaved, row, table};
use crate::project::{Project, cargo, checkout, run as run_command};
use crate::queries;
use crate::timing::{Contender, Timing};
use bench_keys::firmware::COMMANDS;
use bench_keys::{ignores_case, timed};
use libloading::Library;
use std::process::Command;

const SETS: [&str; 9] =
    ["commands", "rust", "headers", "sql", "mail", "few words", "some words", "entities", "media"];
/// gperf compares lengths, as ours always does, and searches for a small table. With `-P` its entries take half the bytes.
const FLAGS: [&str; 2] = ["-tCIl -m 10", "-tCIlP -m 10"];
const LEAST_KEYS_FOR_FEWER_BYTES: usize = 100;

/// Its key is a pointer, or with `-P` an offset.
#[repr(C)]
struct Entry<K> {
    key: K,
    value: u32,
}

impl<K> std::borrow::Borrow<u32> for &Entry<K> {
    fn borrow(&self) -> &u32 {
        &self.value
    }
}

type Find<K> = unsafe extern "C" fn(*const u8, usize) -> Option<&'static Entry<K>>;

/// One program's code for one input.
struct Entrant {
    name: &'static str,
    library: Library,
    /// Of code and data, without the C library's functions and without relocations.
    bytes: usize,
    seconds: f64,
}

fn keys(set: &str) -> Vec<String> {
    match set {
        "commands" => COMMANDS.map(String::from).into(),
        "few words" => bench_keys::words(250),
        "some words" => bench_keys::words(700),
        _ => bench_keys::strings(set),
    }
}

/// `stem` must be new, since a library's name is loaded only once.
fn enter(name: &'static str, program: &[&str], flags: &str, project: &Project, stem: &str) -> Entrant {
    let run = |program: &str, arguments: &[&str], more: &str| {
        run_command(Command::new(program).args(arguments).args(more.split(' ')).current_dir(&project.0))
    };
    let generate: Job<'_> =
        Box::new(|| _ = run(program[0], &program[1..], &format!("{flags} keys.gperf --output-file=out.c")));
    // gperf takes up to a minute.
    let seconds = interleaved(if name == "gperf" { 1 } else { 5 }, false, &mut [generate])[0];
    run("gcc", &[], "-O2 -fPIC -fno-asynchronous-unwind-tables -c out.c");
    run("gcc", &[], &format!("-shared out.o -o {stem}.so"));
    let sizes = run("size", &[], "out.o");
    let bytes = sizes.lines().nth(1).and_then(|it| it.split_whitespace().nth(3)).unwrap().parse().unwrap();
    // SAFETY: the library was just built from generated code, and runs nothing when loaded.
    let library = unsafe { Library::new(project.0.join(format!("{stem}.so"))) }.unwrap();
    Entrant { name, library, bytes, seconds }
}

fn contender<'a, K: 'static>(entrant: &'a Entrant) -> Contender<'a, &'a str> {
    // SAFETY: that is the lookup's signature, and the caller has chosen `K` by the flags.
    let find: Find<K> = *unsafe { entrant.library.get("in_word_set") }.unwrap();
    // SAFETY: with -l, it reads only the key's bytes.
    let find = move |key: &str| unsafe { find(key.as_ptr(), key.len()) };
    (entrant.name, Box::new(move |queries, branch| timed(queries, branch, find)))
}

/// Our time over gperf's, as the geometric mean over the mixes.
fn ratio(timings: &[Timing], branch: bool) -> f64 {
    let ratios: Vec<f64> =
        timings.iter().filter(|it| it.branch == branch).map(|it| it.of("ours") / it.of("gperf")).collect();
    ratios.iter().product::<f64>().powf(1.0 / ratios.len() as f64)
}

pub fn run() {
    let root = checkout();
    run_command(&mut cargo(&root, "build --release --package recsplit-build --features cli"));
    let command = root.join("target/release/recsplit").display().to_string();
    let (project, dictionary, identifiers) =
        (Project::new("gperf", ""), bench_keys::dictionary(), queries::identifiers());
    let columns = [
        "keys",
        "flags",
        "ns",
        "time / gperf",
        "with a branch",
        "bytes",
        "bytes / gperf",
        "seconds",
        "gperf's",
    ];
    table("`recsplit gperf`", &columns);
    for set in SETS.into_iter().filter(|set| bench_keys::is_wanted(set)) {
        let keys = keys(set);
        let mixes = queries::of_strings(set, &keys, &dictionary, &identifiers);
        for flags in FLAGS {
            let is_pic = flags.contains('P');
            let rows: String = (1..).zip(&keys).map(|(value, key)| format!("\"{key}\", {value}\n")).collect();
            let (case, key) = (
                if ignores_case(set) { "%ignore-case\n" } else { "" },
                if is_pic { "int " } else { "const char *" },
            );
            project.write(
                "keys.gperf",
                &format!("{case}struct entry {{ {key}name; unsigned value; }};\n%%\n{rows}"),
            );
            let entrants =
                [("ours", &[&*command, "gperf"][..]), ("gperf", &["gperf"])].map(|(name, program)| {
                    enter(name, program, flags, &project, &format!("{name}{}{is_pic}", keys.len()))
                });
            let contenders =
                entrants.each_ref().map(if is_pic { contender::<i32> } else { contender::<usize> });
            let mut timings = Vec::new();
            for (mix, stream) in &mixes {
                timings.extend(Timing::measure(
                    (set, keys.len(), mix),
                    &contenders,
                    &stream.lines().collect::<Vec<&str>>(),
                ));
            }
            let [ours, theirs] = &entrants;
            let bytes = ours.bytes as f64 / theirs.bytes as f64;
            row(&[
                format!("{} {set}", keys.len()),
                format!("`{flags}`"),
                format!("{:.1}", Timing::mean(&timings).of("ours")),
                at_most(ratio(&timings, false), 0.8),
                format!("{:.3}", ratio(&timings, true)),
                ours.bytes.to_string(),
                if keys.len() < LEAST_KEYS_FOR_FEWER_BYTES {
                    format!("{bytes:.3}")
                } else {
                    at_most(bytes, 1.0)
                },
                at_most(ours.seconds, 0.2),
                format!("{:.3}", theirs.seconds),
            ]);
        }
    }
}
