//! Standalone `fast` tables: Rust beside phf, and C beside gperf.

use super::queries::{self, Streams};
use super::timing::{Contender, Timing, by_set, list};
use crate::measure::{at_most, row, shows_targets, table};
use bench_keys::{INTEGER_SETS, STRING_SETS, as_is, lowered};

pub fn run() {
    let (streams, mut timings) = (Streams::new(), Vec::new());
    for set in STRING_SETS.into_iter().filter(|set| queries::is_wanted(set)) {
        let keys = bench_keys::strings(set);
        for (mix, stream) in streams.of(set, &keys) {
            timings.extend(Timing::measure(
                (set, keys.len(), mix),
                &strings(set),
                &stream.lines().collect::<Vec<&str>>(),
            ));
        }
    }
    for set in INTEGER_SETS.into_iter().filter(|set| queries::is_wanted(set)) {
        let keys = bench_keys::integers(set);
        for (mix, misses) in queries::MIXES {
            timings.extend(Timing::measure(
                (set, keys.len(), mix),
                &integers(set),
                &queries::integers(&keys, misses),
            ));
        }
    }
    let columns = ["Rust", "phf", "Rust / phf", "C", "gperf", "C / gperf"];
    table("A standalone lookup, in ns", &[&["keys"], &columns[..]].concat());
    by_set(&timings).map(Timing::mean).for_each(|mean| report(mean.title(), &mean));
    if shows_targets() {
        table("Each mix", &[&["queries"], &columns[..]].concat());
        for it in &timings {
            report(
                format!("{}, {}{}", it.title(), it.mix, if it.branch { ", with a branch" } else { "" }),
                it,
            );
        }
    }
}

fn report(title: String, timing: &Timing) {
    let pair = |ours: &str, peer: &str, target: f64| {
        let (ours, peer) = (timing.of(ours), timing.times.iter().find(|it| it.0 == peer).map(|it| it.1));
        let theirs =
            peer.map(|peer| [format!("{peer:.1}"), at_most(ours / peer, target)]).unwrap_or_default();
        [&[format!("{ours:.1}")], &theirs[..]].concat()
    };
    row(&[vec![title], pair("Rust", "phf", 0.4), pair("C", "gperf", 1.0)].concat());
}

macro_rules! all {
    ($set:ident, $phf:ident $(, $gperf:ident)?) => {{
        use {bench_peers::$set as peers, bench_standalone::$set as ours};
        let phf = &peers::PHF;
        list! {
            key: Option<u32>;
            "Rust" => ours::get(key),
            "phf" => $phf(key, |key| phf.get(key).copied()),
            "C" => ours::in_c(key)
            $(, "gperf" => peers::$gperf(key).copied())?
        }
    }};
}

fn strings<'a>(set: &str) -> Vec<Contender<'a, &'a str>> {
    match set {
        "http" => all!(http, as_is, gperf),
        "rust" => all!(rust, as_is, gperf),
        "sql" => all!(sql, lowered, gperf),
        "entities" => all!(entities, as_is, gperf),
        "media" => all!(media, as_is, gperf),
        "suffixes" => all!(suffixes, as_is),
        "names" => all!(names, as_is),
        _ => all!(words, as_is),
    }
}

#[inline(always)]
fn borrowed<T>(key: u32, find: impl FnOnce(&u32) -> T) -> T {
    find(&key)
}

fn integers<'a>(set: &str) -> Vec<Contender<'a, u32>> {
    if set == "dense" { all!(dense, borrowed) } else { all!(sparse, borrowed) }
}
