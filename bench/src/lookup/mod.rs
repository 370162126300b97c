//! Table lookups beside the peers.

mod queries;

use crate::measure::{Job, at_most, interleaved, row, table};
use crate::project::{bench_dir, cargo, run as run_command};
use bench_keys::{ignores_case, lowered, timed};
use bench_tables as tables;
use rustc_hash::FxHashMap;
use std::hint::black_box;

const ROUNDS: usize = 21;
const NAMES: [&str; 9] =
    ["fast", "compact", "phf", "phf ptrhash", "quickphf", "hashify", "HashMap", "match", "gperf"];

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

    for branch in [false, true] {
        all_sets(&library, branch);
    }
}

fn all_sets(library: &libloading::Library, branch: bool) {
    let columns =
        [&["keys", "queries"], &NAMES[..], &["`fast` / best peer", "`fast` / phf", "`compact` / phf"]]
            .concat();
    table(if branch { "Lookup and a branch on its result, in ns" } else { "Lookup, in ns" }, &columns);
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
            compare(
                set,
                keys.len(),
                mix,
                branch,
                &contenders,
                &stream.split_whitespace().collect::<Vec<&str>>(),
            );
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
        compare("u32", keys.len(), mix, branch, &contenders, &queries::integers(&keys, misses));
    }
}

fn compare<Q: std::fmt::Debug>(
    set: &str,
    keys: usize,
    mix: &str,
    branch: bool,
    contenders: &Contenders<'_, Q>,
    queries: &[Q],
) {
    for query in queries.chunks(1) {
        let expected = contenders[0](query, true);
        for (contender, name) in contenders.iter().zip(NAMES) {
            assert_eq!(contender(query, true), expected, "{name} and {} differ on {query:?}", NAMES[0]);
        }
    }
    let job = |at: usize| -> Job<'_> {
        Box::new(move || _ = black_box(contenders[at](black_box(queries), branch)))
    };
    let times = interleaved(ROUNDS, true, &mut (0..contenders.len()).map(job).collect::<Vec<Job<'_>>>());
    let [fast, compact, phf, ..] = times[..] else { unreachable!("every set has these") };
    let best = times[2..].iter().copied().fold(f64::INFINITY, f64::min);
    let [against_best, against_phf] = match keys {
        ..=128 => [0.85, 0.25],
        129..=16_384 => [1.0, 0.33],
        _ => [1.1, 0.25],
    };
    let mut cells = vec![format!("{keys} {set}"), mix.into()];
    cells.extend((0..NAMES.len()).map(|at| {
        times.get(at).map_or(String::new(), |it| format!("{:.1}", it * 1e9 / queries.len() as f64))
    }));
    cells.extend([at_most(fast / best, against_best), at_most(fast / phf, against_phf)]);
    cells.push(if keys > 16_384 { at_most(compact / phf, 1.0) } else { format!("{:.2}", compact / phf) });
    row(&cells);
}
