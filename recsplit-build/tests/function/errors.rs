use crate::{OF_PARTS, assert_bijection, builder, by, colliding_keys, consensus};
use recsplit_build::{Algorithm, ErrorKind, MphfBuilder};
use recsplit_core::__writer::{TreesHeader, describe};
use recsplit_engine::format::mix;
use test_support::Random;

#[test]
fn a_duplicate_is_named_with_both_places() {
    let error = MphfBuilder::new().build(&["a", "b", "c", "b"]).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::DuplicateKey);
    assert_eq!(error.to_string(), "duplicate key \"b\", at index 1 and at index 3");
    assert_eq!(format!("{error:?}"), error.to_string());
    assert_eq!(
        MphfBuilder::new().build(&[-4, -4]).unwrap_err().to_string(),
        "duplicate key -4, at index 0 and at index 1"
    );
}

#[test]
fn a_duplicate_is_found_before_a_search_of_hours() {
    let mut keys = Random(1).words(100_000);
    keys[99_000] = keys[5];
    let error = builder(22, 2000).allow_slow(true).build(&keys).unwrap_err();
    assert!(error.to_string().ends_with("at index 5 and at index 99000"), "{error}");
}

#[test]
fn a_flood_of_one_key_is_a_duplicate_too() {
    for k in [1, 4] {
        let error = MphfBuilder::new().keys_per_index(k).build(&vec!["same"; 100_000]).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::DuplicateKey);
    }
}

fn attempt(bytes: &[u8]) -> u32 {
    describe(bytes).unwrap().attempt()
}

#[test]
fn colliding_signatures_lead_to_a_new_seed() {
    assert_eq!(attempt(&assert_bijection(&MphfBuilder::new(), &colliding_keys())), 2);
}

/// Keys that the seed of each attempt crowds into the first of about `buckets` buckets.
fn crowding_keys(attempts: u32, each: usize, buckets: u32) -> Vec<u64> {
    let crowds = |attempt: u32| {
        let in_first =
            move |&key: &u64| mix::reduce(TreesHeader::hash(attempt).word(key.into()), buckets) == 0;
        (u64::from(attempt) << 32..).filter(in_first).take(each)
    };
    (0..attempts).flat_map(crowds).collect()
}

#[test]
fn an_oversized_bucket_leads_to_a_new_seed() {
    assert_eq!(attempt(&assert_bijection(&builder(8, 4), &crowding_keys(1, 80, 20))), 1);
}

#[test]
fn the_number_of_seeds_is_bounded() {
    let error = builder(8, 4).build(&crowding_keys(16, 60, 240)).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::NoSeed);
    assert!(error.to_string().starts_with("none of 16 seeds worked"), "{error}");
}

#[test]
fn parameters_out_of_range_are_refused() {
    let cases = [
        (builder(1, 100), "leaf_size must be from 2 to 24, not 1"),
        (builder(25, 100), "leaf_size must be from 2 to 24, not 25"),
        (builder(8, 0), "bucket_size must be from 1 to 2000, not 0"),
        (builder(8, 2001), "bucket_size must be from 1 to 2000, not 2001"),
        (builder(8, 100).threads(0).clone(), "threads must be at least 1"),
        (builder(8, 100).load_factor(f64::NAN).clone(), "load_factor must be from 0.7 to 1, not NaN"),
        (builder(8, 100).keys_per_index(0).clone(), "keys_per_index must be from 1 to 128, not 0"),
        (
            consensus(1.44),
            "bits_per_key must be a number of at least 1.45, not 1.44: no function takes under 1.443",
        ),
        (
            consensus(f64::NAN),
            "bits_per_key must be a number of at least 1.45, not NaN: no function takes under 1.443",
        ),
        (
            MphfBuilder::new().bits_per_key(1.5).clone(),
            "bits_per_key belongs to the algorithm Consensus, not to RecSplit; change one of them",
        ),
        (
            by(Algorithm::Peel).leaf_size(8).clone(),
            "leaf_size belongs to the algorithm RecSplit, not to Peel; change one of them",
        ),
        (
            by(Algorithm::Displace).keys_per_index(1).clone(),
            "keys_per_index belongs to the algorithm RecSplit, not to Displace; change one of them",
        ),
        (
            builder(8, 100).keys_per_index(2).load_factor(0.9).clone(),
            "give either load_factor or keys_per_index, not both",
        ),
    ];
    for (builder, message) in cases {
        let error = builder.build(&[1, 2, 3]).unwrap_err();
        assert_eq!((error.kind(), error.to_string().as_str()), (ErrorKind::InvalidOption, message));
    }
}

#[test]
fn a_search_of_minutes_is_refused_with_its_estimate() {
    let error = builder(24, 2000).build(&Random(2).words(10_000)).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::TooSlow);
    let message = error.to_string();
    assert!(message.contains("an estimated 10 minutes") && message.contains("allow_slow"), "{message}");
}

#[test]
fn a_duplicate_is_spelled_as_its_type_is() {
    let builder = MphfBuilder::new();
    let cases = [
        (builder.build(&[u128::MAX; 2]), u128::MAX.to_string()),
        (builder.build_streaming([i128::MIN; 2]), i128::MIN.to_string()),
        (builder.build(&[&'é'; 2]), "'é'".into()),
        (builder.build_streaming([true; 2]), "true".into()),
    ];
    for (result, key) in cases {
        assert_eq!(
            result.unwrap_err().to_string(),
            format!("duplicate key {key}, at index 0 and at index 1")
        );
    }
}

#[test]
fn every_algorithm_names_a_duplicate() {
    for (algorithm, len) in OF_PARTS.into_iter().flat_map(|it| [2, 50, 20_000, 300_000].map(|len| (it, len)))
    {
        let mut keys = Random(3).words(len);
        keys[len - 1] = keys[0];
        let message = format!("duplicate key {}, at index 0 and at index {}", keys[0], len - 1);
        assert_eq!(by(algorithm).build(&keys).unwrap_err().to_string(), message, "{algorithm:?}");
        let flood = by(algorithm).build(&vec!["same"; len]).unwrap_err();
        assert_eq!(flood.kind(), ErrorKind::DuplicateKey);
    }
}

#[test]
fn a_flood_is_named_though_it_leaves_the_first_parts_empty() {
    for algorithm in OF_PARTS {
        let error = by(algorithm).build(&vec![0u8; 4_000_000]).unwrap_err();
        assert_eq!(error.to_string(), "duplicate key 0, at index 0 and at index 1");
    }
}

#[test]
fn every_algorithm_goes_on_to_a_new_seed() {
    for algorithm in OF_PARTS {
        assert_eq!(attempt(&assert_bijection(&by(algorithm), &colliding_keys())), 2);
        // All in the first of two parts.
        let crowded = crowding_keys(1, 270_000, 2);
        assert_eq!(attempt(&assert_bijection(&by(algorithm), &crowded)), 1);
    }
}

#[test]
fn a_tight_bound_on_many_keys_is_refused_before_the_search() {
    let keys = vec![0u8; 500_000_000];
    let error = consensus(1.45).build(&keys).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::TooSlow, "{error}");
    assert!(error.to_string().contains("allow_slow"), "{error}");
}
