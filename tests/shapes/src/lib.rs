//! Every table against a `HashMap`, on its members and on what is nearly one.
#![cfg(test)]

mod keys;

use std::collections::{BTreeSet, HashMap};
use test_support::{Random, near_misses};

struct Table<'a> {
    iterated: Vec<&'a str>,
    backward: Vec<&'a str>,
    get_index: fn(&str) -> Option<usize>,
    index: fn(usize) -> Option<&'static str>,
    contains_const: fn(&str) -> bool,
}

macro_rules! check {
    ($table:path, $keys:expr, $ignores_case:expr, $ordered:expr) => {
        let table = Table {
            iterated: $table.iter().collect(),
            backward: $table.iter().rev().collect(),
            get_index: |key| $table.get_index(key),
            index: |index| $table.index(index),
            contains_const: |key| $table.contains_const(key),
        };
        check(stringify!($table), &table, &$keys, $ignores_case, $ordered);
    };
}

macro_rules! check_standalone {
    ($table:ident, $keys:expr, $ignores_case:expr) => {
        let table = Table {
            iterated: (0..).map_while($table::entry).collect(),
            backward: (0..$table::LEN).rev().filter_map($table::entry).collect(),
            get_index: |key| $table::index(key.as_bytes()),
            index: $table::entry,
            contains_const: $table::contains,
        };
        check(stringify!($table), &table, &$keys, $ignores_case, false);
    };
}

fn queries(keys: &[String]) -> Vec<String> {
    let (mut random, mut queries) = (Random(4), Vec::new());
    for number in 0..24 {
        let key = if number == 0 { &keys[keys.len() - 1] } else { random.pick(keys) };
        if key.len() <= 100 {
            queries.extend(near_misses(key.as_bytes()));
            continue;
        }
        queries.extend([
            key.to_ascii_uppercase().into(),
            [key.as_bytes(), b"a"].concat(),
            key.as_bytes()[2..].into(),
        ]);
        for at in [1, key.len() - 1, random.below(key.len()) | 1].into_iter().filter(|&at| at < key.len()) {
            let mut edited = key.clone().into_bytes();
            edited[at] ^= 1;
            queries.push(edited);
        }
    }
    // Zeros are what the margins hold, and most of these lengths have no group.
    queries.extend((0..100).map(|len| vec![0; len]));
    queries.into_iter().filter_map(|bytes| String::from_utf8(bytes).ok()).collect()
}

fn check(name: &str, table: &Table<'_>, keys: &[String], ignores_case: bool, ordered: bool) {
    let given: Vec<&str> = keys.iter().map(String::as_str).collect();
    assert!(
        table.iterated.len() == given.len()
            && BTreeSet::from_iter(&table.iterated) == BTreeSet::from_iter(&given),
        "{name}"
    );
    assert!(
        table.iterated.iter().eq(table.backward.iter().rev()) && (!ordered || table.iterated == given),
        "{name}"
    );
    for (index, &key) in table.iterated.iter().enumerate() {
        assert!(
            (table.get_index)(key) == Some(index) && (table.index)(index) == Some(key),
            "{name}: {index}"
        );
    }

    let normal = |key: &str| if ignores_case { key.to_ascii_lowercase() } else { key.into() };
    let model: HashMap<String, usize> = table.iterated.iter().map(|key| normal(key)).zip(0..).collect();
    for (number, query) in queries(keys).iter().enumerate() {
        let expected = model.get(&normal(query)).copied();
        assert_eq!((table.get_index)(query), expected, "{name}: {query:.100?}");
        assert!(
            number % 50 > 0 || (table.contains_const)(query) == expected.is_some(),
            "{name}: {query:.100?}"
        );
    }
}

include!(concat!(env!("OUT_DIR"), "/tests.rs"));
