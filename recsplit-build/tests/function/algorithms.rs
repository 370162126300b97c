//! Consensus, Displace, Peel and Sweep.

use crate::{OF_PARTS, assert_bijection, by, consensus};
use recsplit_build::{Algorithm, Mphf};
use test_support::Random;

const HEADER_BYTES: f64 = 100.0;

#[test]
fn every_size_up_to_600_with_foreign_keys_in_range() {
    let keys = Random(1).words(700);
    for (algorithm, len) in OF_PARTS.into_iter().flat_map(|it| (0..=600).map(move |len| (it, len))) {
        let bytes = assert_bijection(&by(algorithm), &keys[..len]);
        let function = Mphf::from_bytes(&bytes).unwrap();
        assert!(keys.iter().all(|key| function.index(key) < len.max(1)));
    }
}

#[test]
fn sizes_around_blocks_and_parts() {
    let keys = Random(2).words((1 << 18) + 1);
    for algorithm in OF_PARTS {
        for len in [1 << 10, 1 << 11, 1 << 13, 16_000, 1 << 16].into_iter().flat_map(|it| it - 1..=it + 1) {
            assert_bijection(&by(algorithm), &keys[..len]);
        }
        assert_bijection(&by(algorithm), &keys[2..]);
        assert_bijection(&by(algorithm), &keys);
    }
}

#[test]
fn random_sizes_need_no_second_hash() {
    let mut random = Random(3);
    for algorithm in OF_PARTS.into_iter().cycle().take(160) {
        let len = random.below(1 << 16) >> random.below(8);
        let bytes = assert_bijection(&by(algorithm), &random.words(len));
        let attempt = recsplit_core::__writer::describe(&bytes).unwrap().attempt();
        assert!(attempt == 0 || len < 100, "{algorithm:?} on {len} keys");
    }
}

#[test]
fn structured_keys() {
    for builder in OF_PARTS.map(by) {
        assert_bijection(&builder, &(0..300).map(|len| vec![0u8; len]).collect::<Vec<Vec<u8>>>());
        for shift in [0, 32, 64, 110] {
            assert_bijection(&builder, &(0..70_000u128).map(|i| i << shift).collect::<Vec<u128>>());
        }
        assert_bijection(&builder, &(0..5000).map(|i| format!("/{i:040}/index")).collect::<Vec<String>>());
    }
}

#[test]
fn a_batch_gives_what_single_lookups_do() {
    let keys = Random(4).words(90_003);
    for (algorithm, len) in OF_PARTS.into_iter().flat_map(|it| [0, 5, 700, 70_000].map(|len| (it, len))) {
        let bytes = by(algorithm).build(&keys[..len]).unwrap();
        let function = Mphf::from_bytes(&bytes).unwrap();
        assert!(function.indices(&keys).eq(keys.iter().map(|key| function.index(key))));
    }
}

#[test]
fn bits_per_key_is_a_bound() {
    let mut random = Random(5);
    let mut cases = vec![(1.45, 0), (1.45, 1), (1.45, 3000), (1.465, 70_000), (1.5, 140_000), (1e9, 9000)];
    for _ in 0..150 {
        let bits = 1.46 + (random.below(1000) >> random.below(6)) as f64 / 1000.0;
        cases.push((bits, random.below(20_000) >> random.below(10)));
    }
    for (bits, len) in cases {
        let bytes = assert_bijection(&consensus(bits), &random.words(len)).len() as f64;
        assert!(bytes <= bits * len as f64 / 8.0 + HEADER_BYTES, "{bytes} bytes for {len} keys at {bits}");
    }
}

#[test]
fn space_is_as_the_guide_says() {
    let keys = Random(6).words(300_000);
    for (algorithm, most) in [
        (Algorithm::Consensus, 1.5),
        (Algorithm::Sweep, 1.93),
        (Algorithm::Peel, 2.5),
        (Algorithm::Displace, 3.0),
    ] {
        let bits = 8.0 * by(algorithm).build(&keys).unwrap().len() as f64 / keys.len() as f64;
        assert!(bits <= most, "{bits} bits a key for {algorithm:?}");
    }
}
