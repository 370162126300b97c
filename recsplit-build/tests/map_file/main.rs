//! Map files, through the builder and the reader.

mod building;
mod loading;
mod lookups;

use recsplit_build::{MapFile, MapFileBuilder};
use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use test_support::Random;

type Pairs = BTreeMap<Vec<u8>, Vec<u8>>;

/// Distinct keys of any bytes, and their values, with lengths in these ranges.
fn pairs(seed: u64, count: usize, keys: RangeInclusive<usize>, values: RangeInclusive<usize>) -> Pairs {
    let (mut random, mut pairs) = (Random(seed), Pairs::new());
    let mut bytes = |lengths: &RangeInclusive<usize>| {
        let len = lengths.start() + random.below(lengths.end() - lengths.start() + 1);
        (0..len).map(|_| random.word() as u8).collect()
    };
    while pairs.len() < count {
        pairs.insert(bytes(&keys), bytes(&values));
    }
    pairs
}

/// Also checks that no temporary file is left.
#[track_caller]
fn build(
    builder: &MapFileBuilder,
    pairs: impl IntoIterator<Item = (impl AsRef<[u8]>, impl AsRef<[u8]>)>,
) -> Vec<u8> {
    let folder = tempfile::tempdir().unwrap();
    builder.write(pairs, folder.path().join("map")).unwrap();
    assert_eq!(folder.path().read_dir().unwrap().count(), 1);
    std::fs::read(folder.path().join("map")).unwrap()
}

/// That the file has exactly these pairs, or without keys exactly these values.
#[track_caller]
fn assert_holds(bytes: &[u8], pairs: &Pairs) {
    let map = MapFile::from_bytes(bytes).unwrap();
    assert_eq!((map.len(), map.is_empty()), (pairs.len(), pairs.is_empty()));
    for (key, value) in pairs {
        assert!(map.get(key) == Some(value), "{key:?}");
    }
    let (mut values, mut expected) = (Vec::from_iter(map.values()), Vec::from_iter(pairs.values()));
    assert_eq!(map.entries().is_none(), map.fingerprint_bits().is_some());
    if let Some(entries) = map.entries() {
        assert!(entries.clone().map(|(_, value)| value).eq(map.values()));
        assert!(entries.map(|(key, value)| (key.to_vec(), value.to_vec())).collect::<Pairs>() == *pairs);
    }
    values.sort();
    expected.sort();
    assert!(values == expected);
}

/// How many hashes failed.
fn attempt(bytes: &[u8]) -> u32 {
    MapFile::from_bytes(bytes).unwrap().__layout().0.attempt
}
