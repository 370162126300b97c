//! What a table whose keys are constants adds to a build, beyond the declarations of the constants.

use super::{RECSPLIT, cost, forget};
use crate::measure::{at_most, median, row, table};
use crate::project::{Project, run as run_command};
use std::fmt::Debug;

/// Each gives a difference of two times, which is noisier than either.
const ROUNDS: usize = 11;

/// [`source`] for so many keys of a set.
type Source<'a> = &'a dyn Fn(usize) -> [String; 2];

/// A constant for each key, and a table of them.
fn source<K: Debug>(key_type: &str, keys: &[K]) -> [String; 2] {
    let [constants, entries] = bench_keys::constants(key_type, keys);
    let table = format!(
        "pub static TABLE: recsplit::Map<{key_type}, u32> = recsplit::recsplit_map! {{ {entries} }};"
    );
    [constants, table]
}

pub fn run() {
    table("What a table of constants adds to a dev build, in seconds", &["keys", "1,000", "10,000"]);
    let project = Project::new("constants", RECSPLIT);
    let (names, mut random) = (bench_keys::strings("names"), bench_keys::Random(1));
    let integers: Vec<u64> = (0..10_000).map(|_| random.word()).collect();
    let sets: [(&str, Source<'_>); 3] = [
        ("words", &|count| source("&str", &bench_keys::words(count))),
        ("Unicode names", &|count| source("&str", &Vec::from_iter(names.iter().step_by(3).take(count)))),
        ("`u64`", &|count| source("u64", &integers[..count])),
    ];
    for (name, set) in sets {
        let added = |(count, target): (usize, f64)| {
            let [constants, table] = set(count);
            let seconds = |source: &str| {
                project.write("src/lib.rs", source);
                forget(&project);
                cost(&project.cargo("build --offline")).0
            };
            project.write("src/lib.rs", "");
            run_command(&mut project.cargo("build"));
            at_most(
                median(
                    (0..ROUNDS)
                        .map(|_| seconds(&format!("{constants}{table}")) - seconds(&constants))
                        .collect(),
                ),
                target,
            )
        };
        let [few, many] = [(1000, 0.5), (10_000, 5.0)].map(added);
        row(&[name.into(), few, many]);
    }
}
