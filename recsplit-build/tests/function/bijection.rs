use crate::{assert_bijection, builder};
use recsplit_build::{Mphf, MphfBuilder};
use test_support::Random;

#[test]
fn no_keys() {
    let bytes = assert_bijection(&MphfBuilder::new(), &[0u8; 0]);
    let function = Mphf::from_bytes(&bytes).unwrap();
    assert!(function.is_empty());
    assert_eq!(function.index("anything"), 0);
}

#[test]
fn every_size_up_to_400() {
    let keys = Random(1).words(400);
    for len in 0..=keys.len() {
        for (leaf, bucket) in [(8, 100), (2, 1), (5, 5), (3, 2000)] {
            assert_bijection(&builder(leaf, bucket), &keys[..len]);
        }
    }
}

#[test]
fn random_sizes_and_parameters() {
    let mut random = Random(2);
    for _ in 0..150 {
        let bucket = [1 + random.below(20), 1 + random.below(2000)][random.below(2)];
        let (leaf, len) = (2 + random.below(10), random.below(6000));
        assert_bijection(&builder(leaf, bucket), &random.words(len));
    }
}

#[test]
fn every_leaf_size() {
    for leaf in 12..=24 {
        // Whole leaves of 20 and more take seconds.
        let len = if leaf < 20 { 2 * leaf + 3 } else { 19 };
        assert_bijection(&builder(leaf, 2000), &Random(3).words(len));
        assert_bijection(&builder(leaf, 4), &Random(4).words(300));
    }
}

#[test]
fn the_largest_leaf() {
    assert_bijection(&builder(24, 100), &Random(5).words(24));
}

#[test]
fn bucket_counts_around_each_sampling_interval() {
    let keys = Random(6).words(3 * 4200);
    for multiple in (16..=320).step_by(16).chain([512, 1024, 4096]) {
        for buckets in multiple - 2..=multiple + 2 {
            assert_bijection(&builder(4, 1), &keys[..buckets]);
            assert_bijection(&builder(4, 3), &keys[..3 * buckets]);
        }
    }
}

#[test]
fn sizes_around_the_first_partitions() {
    let keys: Vec<u32> = (0..131_073).collect();
    for len in [65_535, 65_536, 131_073] {
        assert_bijection(&builder(6, 2000), &keys[..len]);
    }
}

#[test]
fn structured_keys() {
    let builder = MphfBuilder::new();
    assert_bijection(&builder, &(0..=64).map(|len| "a".repeat(len)).collect::<Vec<String>>());
    assert_bijection(&builder, &(0..300).map(|len| vec![0u8; len]).collect::<Vec<Vec<u8>>>());
    assert_bijection(&builder, &(0..5000u64).map(|i| i * 100).collect::<Vec<u64>>());
    assert_bijection(&builder, &(0..5000u64).map(|i| i << 32).collect::<Vec<u64>>());
    assert_bijection(&builder, &(0..5000u128).map(|i| i << 115).collect::<Vec<u128>>());
    assert_bijection(
        &builder,
        &(0..5000).map(|i| format!("https://example.org/{i:040}/index")).collect::<Vec<String>>(),
    );
}

#[test]
fn a_foreign_key_gets_an_index_in_range() {
    // With a key a bucket, the first and the last bucket are each empty a third of the time.
    let mut random = Random(7);
    for len in 1..60 {
        let bytes = assert_bijection(&builder(8, 1), &random.words(len));
        let function = Mphf::from_bytes(&bytes).unwrap();
        assert!((0..1000).all(|_| function.index(&random.word()) < len));
    }
}

#[test]
fn a_batch_gives_what_single_lookups_do() {
    let keys = Random(8).words(5003);
    for (leaf, bucket) in [(8, 100), (5, 5), (4, 2000)] {
        let bytes = builder(leaf, bucket).build(&keys[..4000]).unwrap();
        let function = Mphf::from_bytes(&bytes).unwrap();
        assert!(function.indices(&keys).eq(keys.iter().map(|key| function.index(key))));
    }
}

#[test]
fn a_key_is_the_same_in_every_form() {
    let bytes = MphfBuilder::new().build(&(-500..500).collect::<Vec<i16>>()).unwrap();
    let function = Mphf::from_bytes(&bytes).unwrap();
    assert_eq!(function.index(&-7i8), function.index(&-7i128));
    assert_eq!(function.index(&7u8), function.index(&7isize));

    let keys: Vec<String> = (0..1000).map(|i| i.to_string()).collect();
    let bytes = MphfBuilder::new().build(&keys).unwrap();
    let function = Mphf::from_bytes(&bytes).unwrap();
    let forms =
        [function.index("12"), function.index(&"12"), function.index(b"12"), function.index(&b"12".to_vec())];
    assert_eq!(forms, [function.index(&keys[12]); 4]);
}

#[test]
fn space_is_as_in_the_paper() {
    let keys = Random(9).words(300_000);
    for (leaf, bucket, most) in [(8, 100, 1.81), (12, 9, 2.24), (5, 5, 2.97)] {
        let bits = 8.0 * builder(leaf, bucket).build(&keys).unwrap().len() as f64 / keys.len() as f64;
        assert!(bits <= most, "{bits} bits a key at ({leaf}, {bucket})");
    }
}
