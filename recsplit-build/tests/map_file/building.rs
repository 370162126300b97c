//! That the bytes depend on the pairs alone, and what becomes of bad ones.

use crate::{Pairs, assert_holds, attempt, build, pairs};
use recsplit_build::{ErrorKind, MapFile, MapFileBuilder};
use recsplit_engine::format::mix::salt;
use std::sync::{Arc, Mutex};
use std::{fs, io};

#[test]
fn any_order_threads_and_memory_give_the_same_bytes() {
    // Beyond the least budget: many small pairs, a few large ones, and so many shards that the piles are shared out again.
    let large = (0..40u8).map(|it| (vec![it], vec![it; 20_000 * usize::from(it)])).collect();
    for (pairs, shard_keys) in
        [(pairs(7, 140_000, 3..=9, 0..=9), 65_536), (large, 65_536), (pairs(8, 5000, 3..=5, 0..=2000), 8)]
    {
        let builder = MapFileBuilder::new().__shard_keys(shard_keys).clone();
        let bytes = build(builder.clone().threads(3), &pairs);
        assert_holds(&bytes, &pairs);
        assert!(bytes == build(builder.clone().threads(1).memory(8 << 20), pairs.iter().rev()));
    }
}

#[test]
#[ignore = "it takes ten seconds"]
fn piles_may_be_shared_out_a_third_time() {
    let pairs = pairs(8, 66_000, 3..=5, 0..=2);
    assert_holds(&build(MapFileBuilder::new().__shard_keys(1), &pairs), &pairs);
}

#[test]
fn keys_that_collide_get_another_hash() {
    // A word that equals the salt makes the quick hash's product zero.
    let colliding =
        |attempts: u64| (0..attempts).flat_map(|it| [1, 2].map(|high| u128::from(salt(it)) | high << 64));
    for attempts in [1, 2] {
        let mut pairs = pairs(9, 500, 1..=20, 0..=5);
        pairs.extend(colliding(attempts).map(|key| (key.to_le_bytes().into(), key.to_be_bytes().into())));
        for builder in [MapFileBuilder::new().__shard_keys(40), MapFileBuilder::new().fingerprint_bits(9)] {
            let bytes = build(builder, &pairs);
            assert_holds(&bytes, &pairs);
            assert_eq!(u64::from(attempt(&bytes)), attempts);
            assert!(bytes == build(builder, pairs.iter().rev()));
        }
    }
}

#[test]
fn the_first_entries_of_one_file_make_a_good_file_too() {
    // Their hashes start alike, so they crowd a few shards, or one end of the only one.
    let pairs = pairs(10, 60_000, 8..=8, 1..=1);
    for (shard_keys, expected) in [(1000, 1), (65_536, 0)] {
        let builder = MapFileBuilder::new().__shard_keys(shard_keys).clone();
        let whole = build(&builder, &pairs);
        let first = MapFile::from_bytes(&whole).unwrap().entries().unwrap().take(10_000);
        let first: Pairs = first.map(|(key, value)| (key.into(), value.into())).collect();
        let (bytes, usual) = (build(&builder, &first), build(&builder, pairs.iter().take(10_000)));
        assert_holds(&bytes, &first);
        assert!(attempt(&bytes) == expected && bytes.len() < usual.len() + 500);
    }
}

#[test]
fn a_failure_names_its_cause_and_leaves_the_old_file() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("map");
    fs::write(&path, "old").unwrap();
    let keys = || (0..5000).map(|number| (format!("key {number}"), "value"));
    for builder in
        [MapFileBuilder::new().__shard_keys(10).threads(4), MapFileBuilder::new().fingerprint_bits(0)]
    {
        let error = builder.write(keys().chain(keys().skip(777).take(1)), &path).unwrap_err();
        assert_eq!(error.to_string(), "duplicate key \"key 777\", at index 777 and at index 5000");
        let error =
            builder.write(keys().chain(std::iter::repeat_n((String::new(), ""), 80_000)), &path).unwrap_err();
        assert_eq!(error.to_string(), "duplicate key \"\", at index 5000 and at index 5001");
    }

    let failing = keys().map(Ok).chain([Err(io::Error::other("the source broke"))]);
    assert_eq!(MapFileBuilder::new().try_write(failing, &path).unwrap_err().to_string(), "the source broke");
    let panicking = keys().inspect(|(key, _)| assert_ne!(key, "key 99"));
    assert!(std::panic::catch_unwind(|| MapFileBuilder::new().write(panicking, &path)).is_err());

    // These come before any pair is read.
    let unread = || keys().inspect(|_| unreachable!());
    let kind = |builder: &MapFileBuilder| builder.write(unread(), &path).unwrap_err().kind();
    assert_eq!(kind(MapFileBuilder::new().fingerprint_bits(33)), ErrorKind::InvalidOption);
    assert_eq!(kind(MapFileBuilder::new().memory(1 << 20)), ErrorKind::InvalidOption);
    assert_eq!(kind(MapFileBuilder::new().threads(0)), ErrorKind::InvalidOption);
    assert_eq!(kind(MapFileBuilder::new().temp_dir(path.join("missing"))), ErrorKind::Io);
    assert_eq!(
        MapFileBuilder::new().write(unread(), path.join("missing")).unwrap_err().kind(),
        ErrorKind::Io
    );

    assert_eq!((fs::read(&path).unwrap(), folder.path().read_dir().unwrap().count()), (b"old".into(), 1));
}

#[test]
fn progress_rises_to_the_total() {
    let reports = Arc::new(Mutex::new(Vec::new()));
    let kept = reports.clone();
    let mut builder = MapFileBuilder::new();
    builder
        .__shard_keys(100)
        .threads(3)
        .progress(move |done, total| kept.lock().unwrap().push((done, total)));
    build(&builder, pairs(11, 1000, 4..=4, 0..=0));
    let reports = reports.lock().unwrap();
    assert!(reports.len() == 16 && reports.is_sorted() && reports[0].0 < 200 && reports[15] == (1000, 1000));
}

#[test]
#[ignore = "it takes 10 GB of disk, and 6 of memory"]
#[cfg(target_pointer_width = "64")]
fn a_file_and_a_shard_may_exceed_4_gib() {
    // Pages that are never written take no memory.
    let mut long = vec![0; 1 << 32];
    (long[1], long[(1 << 32) - 1]) = (1, 2);
    let (small, folder) = (pairs(12, 200, 2..=9, 1..=9), tempfile::tempdir().unwrap());
    let (path, builder) = (folder.path().join("map"), MapFileBuilder::new().__shard_keys(128).clone());
    let error = builder.write([("a", &[][..]), ("b", &long)], &path).unwrap_err();
    assert_eq!(error.to_string(), "index 1: a key and a value must each be shorter than 4 GiB");

    // The first two slots get the long values, which takes the offsets furthest from the trend.
    let order = build(&builder, &small);
    let mut pairs = Vec::from_iter(MapFile::from_bytes(&order).unwrap().entries().unwrap());
    (pairs[0].1, pairs[1].1) = (&long[1..], &long[..200 << 20]);
    builder.write(pairs.iter().copied(), &path).unwrap();
    let bytes = fs::read(&path).unwrap();
    let map = MapFile::from_bytes(&bytes).unwrap();
    let records = Vec::from_iter(map.__layout().1);
    assert!(records[0].offset_width > 32 && records[1].start > 1 << 32, "{records:?}");
    assert!(pairs.iter().all(|&(key, value)| map.get(key) == Some(value)) && map.values().count() == 200);
}
