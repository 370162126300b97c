//! Who takes which set. All of a set's contenders give the same type, but that standalone tables give a value for a reference.

use crate::timing::Contender;
use bench_keys::{lowered, timed};
use rustc_hash::FxHashMap;

/// The loop of the library that has phf's `ptrhash` feature.
pub type Loop<Q> = fn(&[Q], bool) -> u64;

macro_rules! list {
    ($key:ident: $result:ty; $($name:literal => $find:expr),*) => {
        vec![$(($name, Box::new(move |queries: &[_], branch| timed(queries, branch, |$key| -> $result { $find })) as _)),*]
    };
}

#[inline(always)]
fn as_is<T>(key: &str, find: impl FnOnce(&str) -> T) -> T {
    find(key)
}

pub fn strings<'a>(
    set: &str,
    map: &'a FxHashMap<&str, u32>,
    ptrhash: Loop<&'a str>,
) -> Vec<Contender<'a, &'a str>> {
    macro_rules! all {
        ($set:ident, $exact:expr $(, $constants:ident $(, $matcher:ident, $gperf:ident)?)?) => {{
            use {bench_ours::$set as ours, bench_peers::$set as peers, bench_standalone::$set as alone};
            list! {
                key: Option<_>;
                "fast" => ours::FAST.get(key),
                "compact" => ours::COMPACT.get(key),
                "approximate" => ours::APPROXIMATE.get(key),
                "get_bytes" => ours::FAST.get_bytes(str::as_bytes(key)),
                "standalone" => alone::get(key),
                "C" => alone::in_c(key),
                "frozen" => $exact(key, |key: &str| peers::FROZEN.get(key)),
                "phf" => $exact(key, |key: &str| peers::PHF.get(key)),
                "quickphf" => $exact(key, |key: &str| peers::QUICKPHF.get(key)),
                "hashify" => peers::hashify(key),
                "HashMap" => $exact(key, |key: &str| map.get(key))
                $(
                    , "constants" => ours::$constants.get(key)
                    $(, "match" => $exact(key, peers::$matcher), "gperf" => peers::$gperf(key))?
                )?
            }
        }};
    }
    let mut all: Vec<Contender<'a, &str>> = match set {
        "http" => all!(http, as_is, CONSTANTS, matcher, gperf),
        "rust" => all!(rust, as_is, CONSTANTS, matcher, gperf),
        "headers" => all!(headers, as_is, CONSTANTS, matcher, gperf),
        "mail" => all!(mail, as_is, CONSTANTS, matcher, gperf),
        "sql" => all!(sql, lowered, CONSTANTS, matcher, gperf),
        "entities" => all!(entities, as_is, CONSTANTS, matcher, gperf),
        "media" => all!(media, as_is, CONSTANTS, matcher, gperf),
        "suffixes" => all!(suffixes, as_is, CONSTANTS),
        "names" => all!(names, as_is),
        _ => all!(words, as_is),
    };
    all.push(("phf ptrhash", Box::new(ptrhash)));
    all.extend(of_rows(set));
    all
}

/// Small sets in order, and larger ones in the layout `fastest`.
fn of_rows<'a>(set: &str) -> Vec<Contender<'a, &'a str>> {
    macro_rules! ordered {
        ($set:ident) => {
            list! { key: Option<_>; "ordered" => bench_ours::$set::ORDERED.get(key) }
        };
    }
    macro_rules! fastest {
        ($set:ident, $alone:ident) => {
            list! {
                key: Option<_>;
                "fastest" => bench_ours::$set::FASTEST.get(key),
                "standalone fastest" => bench_standalone::$alone::get(key),
                "C fastest" => bench_standalone::$alone::in_c(key)
            }
        };
    }
    match set {
        "http" => ordered!(http),
        "rust" => ordered!(rust),
        "headers" => ordered!(headers),
        "mail" => ordered!(mail),
        "sql" => ordered!(sql),
        "entities" => fastest!(entities, entities_fastest),
        "media" => fastest!(media, media_fastest),
        "suffixes" => fastest!(suffixes, suffixes_fastest),
        "names" => fastest!(names, names_fastest),
        _ => Vec::new(),
    }
}

pub fn integers<'a>(set: &str, map: &'a FxHashMap<u32, u32>, ptrhash: Loop<u32>) -> Vec<Contender<'a, u32>> {
    macro_rules! all {
        ($set:ident) => {{
            use {bench_ours::$set as ours, bench_peers::$set as peers, bench_standalone::$set as alone};
            list! {
                key: Option<_>;
                "fast" => ours::FAST.get(&key),
                "compact" => ours::COMPACT.get(&key),
                "approximate" => ours::APPROXIMATE.get(&key),
                "constants" => ours::CONSTANTS.get(&key),
                "frozen" => peers::FROZEN.get(&key),
                "standalone" => alone::get(key),
                "C" => alone::in_c(key),
                "phf" => peers::PHF.get(&key),
                "quickphf" => peers::QUICKPHF.get(&key),
                "hashify" => peers::hashify(key),
                "HashMap" => map.get(&key),
                "match" => peers::matcher(key)
            }
        }};
    }
    let mut all: Vec<Contender<'a, u32>> = if set == "dense" { all!(dense) } else { all!(sparse) };
    all.push(("phf ptrhash", Box::new(ptrhash)));
    all
}

pub fn matches<'a>(set: &str) -> Vec<Contender<'a, &'a str>> {
    macro_rules! all {
        ($set:ident) => {{
            use {bench_ours::$set as ours, bench_peers::$set as peers};
            list! {
                key: Option<u32>;
                "recsplit_match!" => ours::matched(key),
                "derive" => ours::derived(key),
                "match" => peers::matched(key),
                "fnc_map!" => peers::fnc_map(key)
            }
        }};
    }
    match set {
        "http" => all!(http),
        "rust" => all!(rust),
        "headers" => all!(headers),
        _ => all!(mail),
    }
}
