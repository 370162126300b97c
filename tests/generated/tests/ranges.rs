//! Every range table against a sorted array, at and beside each end of a range and of the key type.

use recsplit::{PackedRangeMap, RangeKey, RangeMap, RangeSet};
use std::ops::RangeInclusive;

trait Sample: RangeKey {
    const LIMITS: [Self; 2];
    /// The key before, this one and the key after, as far as there are such.
    fn nearby(self) -> [Self; 3];
}

macro_rules! samples {
    ($($key:ty)*) => {$(
        impl Sample for $key {
            const LIMITS: [Self; 2] = [Self::MIN, Self::MAX];

            fn nearby(self) -> [Self; 3] {
                [(Self::MIN..self).next_back().unwrap_or(self), self, (self..=Self::MAX).nth(1).unwrap_or(self)]
            }
        }
    )*};
}
samples!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize char);

/// The sorted array. No value changes between two of `keys`, so they give the runs exactly.
fn runs<K: Sample, V: PartialEq + Copy>(
    keys: &[K],
    value: impl Fn(K) -> Option<V>,
) -> Vec<(RangeInclusive<K>, V)> {
    let values: Vec<(K, Option<V>)> = keys.iter().map(|&key| (key, value(key))).collect();
    values
        .chunk_by(|a, b| a.1 == b.1)
        .filter_map(|run| Some((run[0].0..=run[run.len() - 1].0, run[0].1?)))
        .collect()
}

fn find<K: Sample, V: Copy>(runs: &[(RangeInclusive<K>, V)], key: K) -> Option<(RangeInclusive<K>, V)> {
    runs.get(runs.partition_point(|run| *run.0.end() < key)).filter(|run| run.0.contains(&key)).cloned()
}

/// Where rows overlap, the first wins.
fn check<K: Sample>(
    rows: &[(K, K, u16)],
    map: &RangeMap<K, u16>,
    packed: &PackedRangeMap<K, u16>,
    set: &RangeSet<K>,
) {
    let ends = rows.iter().flat_map(|row| [row.0, row.1]).chain(K::LIMITS);
    let mut keys: Vec<K> = ends.flat_map(K::nearby).collect();
    keys.sort();
    keys.dedup();
    let value = |key: K| rows.iter().find(|row| row.0 <= key && key <= row.1).map(|row| row.2);
    let with_values = runs(&keys, value);
    let without = runs(&keys, |key| find(&with_values, key).map(|_| ()));
    for key in keys {
        let (run, whole) = (find(&with_values, key), find(&without, key).map(|run| run.0));
        assert_eq!([map.get(&key).copied(), packed.get(&key)], [run.clone().map(|run| run.1); 2], "{key:?}");
        assert_eq!(
            [map.contains_key(&key), packed.contains_key(&key), set.contains(&key)],
            [run.is_some(); 3]
        );
        assert_eq!(map.get_run(&key).map(|(run, value)| (run, *value)), run, "{key:?}");
        assert_eq!((packed.get_run(&key), set.get_run(&key)), (run, whole), "{key:?}");
    }
    assert_eq!([map.len(), packed.len(), set.len()], [with_values.len(), with_values.len(), without.len()]);
    assert!(map.iter().map(|(run, value)| (run, *value)).eq(with_values.iter().cloned()));
    assert!(packed.iter().rev().eq(with_values.into_iter().rev()));
    assert!(set.iter().eq(without.into_iter().map(|run| run.0)));
}

include!(concat!(env!("OUT_DIR"), "/ranges.rs"));
