//! Construction in bounded memory.

use crate::{OF_PARTS, builder, by, colliding_keys};
use recsplit_build::{ErrorKind, MphfBuilder};
use tempfile::TempDir;
use test_support::Random;

fn bounded(mut builder: MphfBuilder) -> (MphfBuilder, TempDir) {
    let directory = TempDir::new().unwrap();
    builder.memory(8 << 20).temp_dir(directory.path());
    (builder, directory)
}

fn is_empty(directory: &TempDir) -> bool {
    directory.path().read_dir().unwrap().next().is_none()
}

#[test]
fn gives_the_same_bytes() {
    let keys = Random(1).words(300_000);
    // So many threads that each has room for only a piece of a partition.
    let crowded = builder(5, 5).threads(40).clone();
    let shared = builder(8, 300).keys_per_index(3).clone();
    for (builder, len) in [
        (builder(8, 100), 0),
        (builder(8, 100), 1),
        (shared, 9000),
        (builder(4, 2000), 70_000),
        (crowded, 300_000),
    ]
    .into_iter()
    .chain(OF_PARTS.into_iter().flat_map(|it| [0, 3000, 300_000].map(|len| (by(it), len))))
    {
        let (builder, directory) = bounded(builder);
        assert!(
            builder.build_streaming(&keys[..len]).unwrap() == builder.build(&keys[..len]).unwrap(),
            "{builder:?}"
        );
        assert!(is_empty(&directory));
    }
}

#[test]
fn reads_its_keys_once_even_for_a_new_seed() {
    let (builder, _directory) = bounded(MphfBuilder::new());
    assert_eq!(builder.build_streaming(colliding_keys()).unwrap(), builder.build(&colliding_keys()).unwrap());
}

#[test]
fn names_a_duplicate_and_cleans_up() {
    for (builder, directory) in OF_PARTS.map(by).into_iter().chain([MphfBuilder::new()]).map(bounded) {
        let keys = (0..20_000).chain([777]).map(|number| format!("key {number}"));
        let error = builder.build_streaming(keys).unwrap_err();
        assert_eq!(error.to_string(), "duplicate key \"key 777\", at index 777 and at index 20000");
        let flood = std::iter::repeat_n("", 300_000);
        assert_eq!(builder.build_streaming(flood).unwrap_err().kind(), ErrorKind::DuplicateKey);
        assert!(is_empty(&directory));
    }
}

#[test]
fn refuses_a_bad_directory_or_budget() {
    let (mut builder, directory) = bounded(MphfBuilder::new());
    let missing = builder.temp_dir(directory.path().join("missing")).build_streaming([1]);
    assert_eq!(missing.unwrap_err().kind(), ErrorKind::Io);
    assert_eq!(builder.memory(1000).build_streaming([1]).unwrap_err().kind(), ErrorKind::InvalidOption);
}
