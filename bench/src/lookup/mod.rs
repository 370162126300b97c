//! Table lookups beside the peers.

mod plot;
mod queries;
mod report;
mod timing;

use crate::measure::{Job, interleaved, shows_targets};
use crate::project::{bench_dir, cargo, run as run_command};
use bench_keys::{ignores_case, lowered, timed};
use bench_tables as tables;
use rustc_hash::FxHashMap;
use std::hint::black_box;
use timing::{NAMES, Timing};

const ROUNDS: usize = 21;
/// The timed loop of each of [`NAMES`] that can take the set.
type Contenders<'a, Q> = Vec<Box<dyn Fn(&[Q], bool) -> u64 + 'a>>;

macro_rules! contenders {
    ($set:ident, $ptrhash:expr, $map:expr, $exact:expr $(, $matcher:ident, $gperf:ident)?) => {{
        let contenders: Contenders<'_, &str> = vec![
            Box::new(|queries, branch| timed(queries, branch, |key| tables::$set::FAST.get(key))),
            Box::new(|queries, branch| timed(queries, branch, |key| tables::$set::COMPACT.get(key))),
            Box::new(|queries, branch| timed(queries, branch, |key| $exact(key, |key: &str| tables::$set::PHF.get(key)))),
            Box::new($ptrhash),
            Box::new(|queries, branch| timed(queries, branch, |key| $exact(key, |key: &str| tables::$set::QUICKPHF.get(key)))),
            Box::new(|queries, branch| timed(queries, branch, |key| tables::$set::hashify(key))),
            Box::new(|queries, branch| timed(queries, branch, |key| $exact(key, |key: &str| $map.get(key)))),
            $(
                Box::new(|queries, branch| timed(queries, branch, |key| $exact(key, tables::$set::$matcher))),
                Box::new(|queries, branch| timed(queries, branch, tables::$set::$gperf)),
            )?
        ];
        contenders
    }};
}

#[inline(always)]
fn as_is<T>(key: &str, find: impl FnOnce(&str) -> T) -> T {
    find(key)
}

pub fn run() {
    let directory = bench_dir().join("phf-ptrhash");
    run_command(&mut cargo(&directory, "build --release"));
    let path = directory.join("target/release").join(libloading::library_filename("bench_phf_ptrhash"));
    // SAFETY: the library was just built from this repository, and runs nothing when loaded.
    let library = unsafe { libloading::Library::new(path) }.unwrap();

    let timings: Vec<Timing> = all_sets(&library);
    report::summary(&timings);
    if shows_targets() {
        report::every_time(&timings);
    }
    plot::draw(&timings);
}

fn all_sets(library: &libloading::Library) -> Vec<Timing> {
    let mut timings = Vec::new();
    let (dictionary, identifiers) = (bench_keys::dictionary(), queries::identifiers());
    for set in bench_keys::STRING_SETS {
        let keys = bench_keys::strings(set);
        let map: FxHashMap<&str, u32> = keys.iter().map(String::as_str).zip(1..).collect();
        let mixes = queries::MIXES
            .map(|(mix, misses)| (mix, queries::strings(&keys, &dictionary, misses, ignores_case(set))));
        // SAFETY: the same compiler built that function with this signature.
        let ptrhash = *unsafe { library.get::<fn(&[&str], bool) -> u64>(set) }.unwrap();
        let real = ("identifiers", identifiers.clone());
        let contenders = match set {
            "http" => contenders!(http, ptrhash, map, as_is, matcher, gperf),
            "rust" => contenders!(rust, ptrhash, map, as_is, matcher, gperf),
            "sql" => contenders!(sql, ptrhash, map, lowered, matcher, gperf),
            "entities" => contenders!(entities, ptrhash, map, as_is, matcher, gperf),
            _ => contenders!(words, ptrhash, map, as_is),
        };
        for (mix, stream) in mixes.iter().chain([&real]) {
            timings.extend(compare(
                set,
                keys.len(),
                mix,
                &contenders,
                &stream.split_whitespace().collect::<Vec<&str>>(),
            ));
        }
    }

    use tables::integers as set;
    let keys = bench_keys::integers();
    let map: FxHashMap<u32, u32> = keys.iter().copied().zip(1..).collect();
    let contenders: Contenders<'_, u32> = vec![
        Box::new(|queries, branch| timed(queries, branch, |key| set::FAST.get(&key))),
        Box::new(|queries, branch| timed(queries, branch, |key| set::COMPACT.get(&key))),
        Box::new(|queries, branch| timed(queries, branch, |key| set::PHF.get(&key))),
        // SAFETY: the same compiler built that function with this signature.
        Box::new(*unsafe { library.get::<fn(&[u32], bool) -> u64>("integers") }.unwrap()),
        Box::new(|queries, branch| timed(queries, branch, |key| set::QUICKPHF.get(&key))),
        Box::new(|queries, branch| timed(queries, branch, set::hashify)),
        Box::new(|queries, branch| timed(queries, branch, |key| map.get(&key))),
        Box::new(|queries, branch| timed(queries, branch, set::matcher)),
    ];
    for (mix, misses) in queries::MIXES {
        timings.extend(compare("u32", keys.len(), mix, &contenders, &queries::integers(&keys, misses)));
    }
    timings
}

/// Without a branch on the result, and with one.
fn compare<Q: std::fmt::Debug>(
    set: &'static str,
    keys: usize,
    mix: &'static str,
    contenders: &Contenders<'_, Q>,
    queries: &[Q],
) -> [Timing; 2] {
    for query in queries.chunks(1) {
        let expected = contenders[0](query, true);
        for (contender, name) in contenders.iter().zip(NAMES) {
            assert_eq!(contender(query, true), expected, "{name} and {} differ on {query:?}", NAMES[0]);
        }
    }
    [false, true].map(|branch| {
        let job = |at: usize| -> Job<'_> {
            Box::new(move || _ = black_box(contenders[at](black_box(queries), branch)))
        };
        let times = interleaved(ROUNDS, true, &mut (0..contenders.len()).map(job).collect::<Vec<Job<'_>>>());
        let times = times.iter().map(|seconds| seconds * 1e9 / queries.len() as f64).collect();
        Timing { set, keys, mix, branch, times }
    })
}
