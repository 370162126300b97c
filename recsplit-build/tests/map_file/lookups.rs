//! What a file answers, and what it takes.

use crate::{Pairs, assert_holds, build, pairs};
use recsplit_build::{MapFile, MapFileBuilder};
use test_support::{Random, near_misses};

#[test]
fn seeded_files_hold_their_pairs() {
    let mut random = Random(1);
    for seed in 0..150 {
        let count = *random.pick(&[0, 1, 2, 7, 8, 9, 64, 300, 1500]);
        let keys = random.pick(&[0..=3, 2..=2, 8..=8, 0..=40, 14..=18, 250..=260]).clone();
        let values = random.pick(&[0..=0, 1..=1, 8..=8, 0..=1, 0..=50, 0..=300]).clone();
        let mut builder = MapFileBuilder::new();
        builder.__shard_keys(*random.pick(&[3, 100, 65_536]));
        if let Some(bits) = *random.pick(&[None, None, None, Some(0), Some(1), Some(13), Some(32)]) {
            builder.fingerprint_bits(bits);
        }
        let pairs = pairs(seed, count, keys, values);
        assert_holds(&build(&builder, &pairs), &pairs);
    }
}

#[test]
fn an_exact_file_refuses_every_other_key() {
    // In so small a file, many of them pass the filter. And a key with its value is another key.
    for count in [0, 1, 8, 200] {
        let pairs = pairs(2, count, 0..=24, 0..=3);
        let bytes = build(&MapFileBuilder::new(), &pairs);
        let map = MapFile::from_bytes(&bytes).unwrap();
        let near = pairs.iter().flat_map(|(key, value)| near_misses(&[&key[..], value].concat()));
        for key in near.chain((0..5000u16).map(|it| it.to_le_bytes().to_vec())).chain([Vec::new()]) {
            assert_eq!(map.get(&key), pairs.get(&key).map(Vec::as_slice), "{key:?}");
        }
    }
}

#[test]
fn fingerprints_accept_their_share_of_foreign_keys() {
    let pairs = || (0..20_000u32).map(|it| (format!("key {it}"), it.to_le_bytes()));
    for (bits, expected) in [(0, 100_000..=100_000), (1, 49_000..=51_000), (8, 310..=470), (32, 0..=0)] {
        let bytes = build(MapFileBuilder::new().fingerprint_bits(bits).__shard_keys(3000), pairs());
        let map = MapFile::from_bytes(&bytes).unwrap();
        let accepted = (20_000..120_000).filter(|it| map.get(format!("key {it}")).is_some()).count();
        assert!(expected.contains(&accepted), "{accepted} with {bits} bits");
        assert_eq!(map.fingerprint_bits(), Some(bits));
    }
    let empty = build(MapFileBuilder::new().fingerprint_bits(0), Pairs::new());
    assert_eq!(MapFile::from_bytes(&empty).unwrap().get(""), None);
}

#[test]
fn what_has_one_length_takes_no_bits() {
    for (keys, values, bits, most_bits) in [
        (9..=9, 8..=8, Some(0), 2.2),
        (5..=30, 8..=8, Some(6), 8.2),
        (9..=9, 8..=8, None, 10.2),
        (5..=30, 8..=8, None, 23.2),
        (9..=9, 8..=33, None, 23.2),
        (5..=30, 8..=33, None, 28.2),
    ] {
        let (pairs, mut builder) = (pairs(3, 30_000, keys, values), MapFileBuilder::new());
        bits.map(|bits| builder.fingerprint_bits(bits));
        let stored: usize =
            pairs.iter().map(|(key, value)| bits.map_or(key.len(), |_| 0) + value.len()).sum();
        let beyond = 8.0 * (build(&builder, &pairs).len() - stored) as f64 / pairs.len() as f64;
        assert!(beyond <= most_bits, "{beyond} bits, not {most_bits}");
    }
}

#[test]
fn a_value_is_borrowed_from_bytes_of_any_alignment() {
    let pairs = pairs(4, 100, 1..=9, 1..=9);
    let file = build(&MapFileBuilder::new(), &pairs);
    for before in 0..8 {
        let bytes = [&vec![0; before][..], &file].concat();
        assert_holds(&bytes[before..], &pairs);
        let value = MapFile::from_bytes(&bytes[before..]).unwrap().get(pairs.keys().next().unwrap());
        assert!(bytes.as_ptr_range().contains(&value.unwrap().as_ptr()));
    }
}
