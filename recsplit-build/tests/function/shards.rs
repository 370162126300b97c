//! Functions in shards, which a hidden setting makes small enough to test.

use crate::{all, assert_bijection, builder, colliding_keys, consensus};
use recsplit_build::{Mphf, MphfBuilder};
use recsplit_core::__writer::{Description, Shard, TreesHeader, describe, long_signature};
use recsplit_engine::format::{mix, shard::shard, words::Raw};
use test_support::Random;

fn in_shards(mut builder: MphfBuilder, keys: u32) -> MphfBuilder {
    builder.__shard_keys(keys).memory(8 << 20).clone()
}

/// The attempt of each shard.
fn attempts(bytes: &[u8]) -> Vec<u32> {
    let Description::InShards(header) = describe(bytes).unwrap() else { panic!("there are no shards") };
    let records = bytes[header.front_len()..].chunks(header.shared.record_len());
    records.take(header.shards as usize).map(|record| Shard::read(record).attempt).collect()
}

/// Builds a function in all three ways.
#[track_caller]
fn assert_all_ways(builder: &MphfBuilder, keys: &[u64]) -> Vec<u8> {
    let bytes = assert_bijection(builder, keys);
    assert!(builder.clone().threads(3).build_streaming(keys.iter().rev()).unwrap() == bytes, "{builder:?}");
    assert!(builder.clone().threads(1).build_rescanning(|| keys).unwrap() == bytes, "{builder:?}");
    bytes
}

#[test]
fn every_algorithm_gives_a_bijection_and_the_same_bytes_in_every_way() {
    assert_every_algorithm(&[(1000, 1001, 2), (1000, 9000, 9)]);
}

#[test]
#[ignore = "it is large"]
fn so_it_does_with_more_shards_than_one_level_of_files_holds_and_with_shards_that_a_scan_cuts() {
    assert_every_algorithm(&[(1000, 300_000, 300), (400_000, 1_000_000, 3)]);
}

/// Each case is the keys of a shard, all keys, and the shards that those make.
fn assert_every_algorithm(cases: &[(u32, usize, usize)]) {
    let keys = Random(1).words(cases[cases.len() - 1].1);
    for &(shard_keys, len, shards) in cases {
        for builder in all().map(|builder| in_shards(builder, shard_keys)) {
            let bytes = assert_all_ways(&builder, &keys[..len]);
            assert_eq!(attempts(&bytes).len(), shards);
            let (function, foreign) = (Mphf::from_bytes(&bytes).unwrap(), &keys[..5003]);
            assert!(function.indices(foreign).eq(foreign.iter().map(|key| function.index(key))));
            assert!(function.indices(foreign).all(|index| index < len));
        }
    }
}

#[test]
fn keys_that_fit_one_function_get_no_shards() {
    let keys = Random(2).words(1000);
    assert_eq!(
        in_shards(MphfBuilder::new(), 1000).build(&keys).unwrap(),
        MphfBuilder::new().build(&keys).unwrap()
    );
}

#[test]
#[ignore = "it is large"]
fn shards_keep_the_options_and_the_space() {
    let keys = Random(3).words(600_000);
    assert!(assert_bijection(&in_shards(consensus(1.5), 200_000), &keys).len() <= keys.len() * 3 / 16 + 100);
    assert!(assert_bijection(&in_shards(builder(8, 100), 200_000), &keys).len() <= keys.len() * 181 / 800);
    for (builder, k) in
        [(builder(8, 300).keys_per_index(3).clone(), 3), (builder(6, 50).load_factor(0.8).clone(), 1)]
    {
        let bytes = in_shards(builder, 7000).build(&keys[..50_000]).unwrap();
        let function = Mphf::from_bytes(&bytes).unwrap();
        let mut counts = vec![0; function.range()];
        function.indices(&keys[..50_000]).for_each(|index| counts[index] += 1);
        assert!(
            function.keys_per_index() == k && function.range() != 50_000 && counts.iter().all(|&it| it <= k)
        );
    }
}

#[test]
fn a_shard_retries_alone() {
    let signature = |key: u64| long_signature(Raw::Word(key.into()), mix::salt(0));
    // Far too many for the first bucket of the second shard of five, at that shard's first attempt.
    let crowds = |&key: &u64| {
        shard(signature(key), 5) == 1 && mix::reduce(TreesHeader::hash(0).word(signature(key)), 400) == 0
    };
    let keys: Vec<u64> = (0..).filter(crowds).take(100).chain(Random(4).words(4900)).collect();
    assert_eq!(attempts(&assert_all_ways(&in_shards(builder(8, 4), 1000), &keys)), [0, 1, 0, 0, 0]);
}

#[test]
fn keys_whose_64_bit_signatures_agree_are_kept_apart() {
    let keys: Vec<u128> = colliding_keys().into_iter().chain(0..3000).collect();
    let bytes = assert_bijection(&in_shards(MphfBuilder::new(), 1000), &keys);
    assert_eq!((describe(&bytes).unwrap().attempt(), attempts(&bytes)), (0, vec![0; 4]));
}

#[test]
fn a_duplicate_is_named_in_every_way() {
    for builder in all().map(|builder| in_shards(builder, 2000)) {
        for (keys, places) in [
            (Vec::from_iter((0..9000).chain([7])), "7, at index 7 and at index 9000"),
            (vec![5; 9000], "5, at index 0 and at index 1"),
        ] {
            for result in
                [builder.build(&keys), builder.build_streaming(&keys), builder.build_rescanning(|| &keys)]
            {
                assert_eq!(result.unwrap_err().to_string(), format!("duplicate key {places}"));
            }
        }
    }
}

#[test]
fn any_number_of_threads_will_do() {
    assert_bijection(in_shards(builder(12, 100), 1000).threads(usize::MAX), &Random(5).words(2500));
}
