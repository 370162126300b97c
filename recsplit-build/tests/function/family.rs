//! Non-minimal and k-perfect functions.

use crate::builder;
use recsplit_build::{Mphf, MphfBuilder};
use test_support::Random;

/// Checks the defining property, and gives the function's range and bytes.
#[track_caller]
fn check(builder: &MphfBuilder, keys: &[u64], k: usize) -> (usize, usize) {
    let bytes = builder.build(keys).unwrap();
    let function = Mphf::from_bytes(&bytes).unwrap();
    assert_eq!((function.len(), function.keys_per_index()), (keys.len(), k));
    let mut counts = vec![0; function.range()];
    keys.iter().for_each(|key| counts[function.index(key)] += 1);
    assert!(counts.iter().all(|&count| count <= k), "{builder:?} on {} keys", keys.len());
    assert!((0..200u64).all(|foreign| function.index(&foreign) < function.range().max(1)));
    (function.range(), bytes.len())
}

#[test]
fn random_parameters_keep_the_defining_property() {
    let mut random = Random(1);
    for round in 0..200 {
        let len = if round < 60 { round } else { random.below(5000) };
        let keys = random.words(len);
        let bucket = [1 + random.below(30), 1 + random.below(2000)][random.below(2)];
        let builder = builder(2 + random.below(8), bucket);
        check(builder.clone().load_factor(0.7 + random.below(301) as f64 / 1000.0), &keys, 1);
        let k = [2 + random.below(6), 2 + random.below(127)][random.below(2)];
        check(builder.clone().keys_per_index(k), &keys, k);
    }
}

#[test]
fn spare_or_shared_indices_save_space() {
    let keys = Random(2).words(50_000);
    let (_, minimal) = check(&builder(8, 400), &keys, 1);

    let (range, bytes) = check(builder(8, 400).load_factor(0.8), &keys, 1);
    assert!(range.abs_diff(62_500) < 100 && bytes < minimal * 8 / 10, "{range} {bytes} {minimal}");

    let (range, bytes) = check(builder(8, 400).keys_per_index(4), &keys, 4);
    assert!(range < 12_500 + 125 && bytes < minimal / 2, "{range} {bytes} {minimal}");
}
