//! The time of a lookup in a range table.

use crate::measure::{Job, at_most, interleaved, row, table};
use bench_keys::ranges::{ADDRESS_SETS, PROPERTIES, Row, address_queries, addresses, property, texts};
use icu_properties::CodePointMapData;
use icu_properties::props::{GeneralCategory, Script};
use std::collections::HashMap;
use std::hash::Hash;
use std::hint::black_box;

include!(concat!(env!("OUT_DIR"), "/ranges.rs"));

const ROUNDS: usize = 31;

/// The first keys lie apart from the rest, which makes the search as quick as a plain one gets.
struct Sorted(Vec<u32>, Vec<(u32, u8)>);

impl Sorted {
    fn new(rows: &[Row]) -> Self {
        Self(rows.iter().map(|row| row.0).collect(), rows.iter().map(|row| (row.1, row.2)).collect())
    }

    #[inline(always)]
    fn get(&self, key: u32) -> Option<&u8> {
        let (last, value) = self.1.get(self.0.partition_point(|&first| first <= key).wrapping_sub(1))?;
        (key <= *last).then_some(value)
    }
}

/// The loop that is timed, once `find` has been seen to tell the queries apart as `sorted` does.
fn job<'a, Q: Copy + Into<u32>, V: Copy + Eq + Hash>(
    queries: &'a [Q],
    sorted: &Sorted,
    find: impl Fn(Q) -> V + 'a,
) -> Job<'a> {
    let (mut theirs, mut ours) = (HashMap::new(), HashMap::new());
    for &query in queries {
        let (found, expected) = (find(query), sorted.get(query.into()));
        let agree = *theirs.entry(expected).or_insert(found) == found
            && *ours.entry(found).or_insert(expected) == expected;
        assert!(agree, "the answers for {:#x} differ", query.into());
    }
    Box::new(move || black_box(queries).iter().for_each(|&query| _ = black_box(find(query))))
}

/// The jobs are `fast`, the same behind a reference, `compact`, the binary search and the peer, if there is one.
fn report(name: &str, mix: &str, queries: usize, mut jobs: Vec<Job<'_>>, target: f64) {
    let times: Vec<f64> =
        interleaved(ROUNDS, true, &mut jobs).iter().map(|it| it * 1e9 / queries as f64).collect();
    let mut cells = vec![name.to_owned(), mix.to_owned()];
    cells.extend((0..5).map(|at| times.get(at).map_or(String::new(), |time| format!("{time:.2}"))));
    cells.extend([
        at_most(times[0] / times[times.len() - 1], target),
        at_most(times[2] / times[3], if mix == "no ASCII" { 1.5 } else { 1.0 }),
    ]);
    row(&cells);
}

/// Times two tables through `|table, key| lookup`, and a peer if there is one.
macro_rules! compare {
    ($name:expr, $rows:expr, $mixes:expr, [$fast:ident, $compact:ident], |$table:ident, $key:ident| $find:expr, $target:expr $(, $peer:expr)?) => {
        let (sorted, hidden) = (&Sorted::new($rows), black_box(&$fast));
        for (mix, keys) in &$mixes {
            let jobs = vec![
                job(keys, sorted, #[inline(always)] |$key| { let $table = &$fast; $find }),
                job(keys, sorted, #[inline(always)] |$key| { let $table = hidden; $find }),
                job(keys, sorted, #[inline(always)] |$key| { let $table = &$compact; $find }),
                job(keys, sorted, #[inline(always)] |key| byte(sorted.get(Into::<u32>::into(key)))),
                $(job(keys, sorted, $peer))?
            ];
            report($name, mix, keys.len(), jobs, $target);
        }
    };
}

/// The peers give a small number for every key, so all contenders do.
#[inline(always)]
fn byte(value: Option<&u8>) -> u8 {
    value.copied().unwrap_or(u8::MAX)
}

#[rustfmt::skip]
pub fn run() {
    let times = ["fast", "behind a reference", "compact", "binary search", "peer"];
    table("Range tables, in ns", &[&["table", "queries"], &times[..], &["fast / peer or search", "compact / search"]].concat());
    let [scripts, categories, identifiers] = PROPERTIES.map(|(name, _)| (name, property(name).0));
    compare!(scripts.0, &scripts.1, texts(), [SCRIPTS_FAST, SCRIPTS_COMPACT], |map, key| byte(map.get(&key)), 0.7,
        |key| CodePointMapData::<Script>::new().get(key));
    compare!(categories.0, &categories.1, texts(), [GENERAL_CATEGORY_FAST, GENERAL_CATEGORY_COMPACT], |map, key| byte(map.get(&key)), 0.7,
        |key| CodePointMapData::<GeneralCategory>::new().get(key));
    compare!(identifiers.0, &identifiers.1, texts(), [XID_CONTINUE_FAST, XID_CONTINUE_COMPACT], |set, key| set.contains(&key), 1.0,
        unicode_ident::is_xid_continue);
    let [tor, random] = ADDRESS_SETS.map(|name| (name, addresses(name)));
    compare!(tor.0, &tor.1, address_queries(&tor.1), [TOR_FAST, TOR_COMPACT], |map, key| byte(map.get(&key)), 0.5);
    compare!(random.0, &random.1, address_queries(&random.1), [RANDOM_FAST, RANDOM_COMPACT], |map, key| byte(map.get(&key)), 0.5);
}
