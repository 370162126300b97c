//! Construction from keys that are read several times.

use crate::{all, builder, colliding_keys};
use recsplit_build::{ErrorKind, MphfBuilder};
use test_support::Random;

#[test]
fn gives_the_same_bytes_in_two_scans_if_the_keys_fit() {
    [0, 1, 9000].into_iter().for_each(|len| assert_same_bytes(len, 2, 2));
}

#[test]
#[ignore = "it is large"]
fn gives_the_same_bytes_in_the_scans_that_the_budget_allows() {
    assert_same_bytes(1_500_000, 3, 10);
}

fn assert_same_bytes(len: usize, least: usize, most: usize) {
    let keys = Random(1).words(len);
    let others = [builder(5, 5).threads(40).clone(), builder(8, 300).keys_per_index(3).clone()];
    for mut builder in all().into_iter().chain(others) {
        builder.memory(8 << 20).temp_dir("/no such folder");
        let mut scans = 0;
        let bytes = builder.build_rescanning(|| {
            scans += 1;
            // The order may change.
            keys[len.min(scans)..].iter().chain(&keys[..len.min(scans)])
        });
        assert!(bytes.unwrap() == builder.build(&keys).unwrap(), "{builder:?} on {len} keys");
        assert!((least..=most).contains(&scans), "{scans} scans of {len} keys, {builder:?}");
    }
}

#[test]
fn goes_on_to_a_new_seed() {
    for builder in all() {
        assert_eq!(
            builder.build_rescanning(colliding_keys).unwrap(),
            builder.build(&colliding_keys()).unwrap()
        );
    }
}

#[test]
fn names_a_duplicate() {
    for builder in all() {
        let error = builder.build_rescanning(|| (-9..20_000).chain([-7])).unwrap_err();
        assert_eq!(error.to_string(), "duplicate key -7, at index 2 and at index 20009");
        let flood = builder.build_rescanning(|| std::iter::repeat_n("", 500_000)).unwrap_err();
        assert_eq!(flood.to_string(), "duplicate key \"\", at index 0 and at index 1");
    }
}

#[test]
fn keys_that_change_are_an_error() {
    for (later, how) in [
        (0..999, "999 keys, and the first had 1000"),
        (0..u64::MAX, "more than the 1000 keys of the first"),
        (1..1001, "as many keys as the first, but not the same"),
    ] {
        let mut first = Some(0..1000);
        let error =
            MphfBuilder::new().build_rescanning(|| first.take().unwrap_or(later.clone())).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::InvalidInput);
        assert_eq!(error.to_string(), format!("the keys changed between scans: a later one has {how}"));
    }
}

#[test]
fn a_budget_that_cannot_be_kept_is_refused() {
    let error = builder(4, 1).memory(8 << 20).build_rescanning(|| 0..2_600_000).unwrap_err();
    assert!(error.to_string().starts_with("memory must be at least 10 MiB"), "{error}");
    assert_eq!(
        builder(8, 100).memory(1000).build_rescanning(|| [1]).unwrap_err().kind(),
        ErrorKind::InvalidOption
    );
}
