//! Bytes that are damaged or forged.

use crate::{OF_PARTS, all, builder, by, consensus};
use recsplit_build::{LoadError, Mphf, MphfBuilder};
use recsplit_core::__writer::checksum;
use test_support::Random;

fn sample() -> Vec<u8> {
    builder(8, 20).build(&Random(1).words(400)).unwrap()
}

/// One of each algorithm.
fn samples() -> impl Iterator<Item = Vec<u8>> {
    OF_PARTS
        .into_iter()
        .map(|it| by(it).build(&Random(1).words(400)).unwrap())
        .chain([sample(), builder(8, 20).__shard_keys(300).build(&Random(1).words(400)).unwrap()])
}

/// Where the length ends.
fn prefix_len(bytes: &[u8]) -> usize {
    if bytes[2] == 1 { 7 } else { 11 }
}

fn error(bytes: &[u8]) -> LoadError {
    Mphf::from_bytes(bytes).unwrap_err()
}

/// Makes the length and the checksum fit whatever the bytes are.
fn forge(bytes: &mut [u8]) {
    let len = bytes.len();
    bytes[3..7].copy_from_slice(&(len as u32).to_le_bytes());
    let (covered, sum) = bytes.split_at_mut(len - 8);
    sum.copy_from_slice(&checksum(covered));
}

#[test]
fn every_truncation_is_named() {
    for bytes in samples() {
        (0..bytes.len()).for_each(|len| assert_eq!(error(&bytes[..len]), LoadError::Truncated));
    }
}

#[test]
fn every_flipped_bit_is_refused() {
    for (bytes, bit) in samples().flat_map(|it| (0..8 * it.len()).map(move |bit| (it.clone(), bit))) {
        let mut damaged = bytes;
        damaged[bit / 8] ^= 1 << (bit % 8);
        match (bit / 8, error(&damaged)) {
            (0..2, LoadError::NotAFunction) | (2, LoadError::UnsupportedVersion(_)) => {}
            (3..11, LoadError::Truncated) | (3.., LoadError::Damaged) => {}
            // Another version that exists.
            (2, LoadError::Truncated | LoadError::Damaged) if (1..=3).contains(&damaged[2]) => {}
            (byte, error) => panic!("byte {byte} gives {error:?}"),
        }
    }
}

#[test]
fn without_the_checksum_damage_passes_and_answers_stay_in_range() {
    let keys = Random(1).words(400);
    for bytes in samples() {
        let load = Mphf::from_bytes_without_checksum;
        assert!(load(&bytes).unwrap().indices(&keys).eq(Mphf::from_bytes(&bytes).unwrap().indices(&keys)));
        assert_eq!(load(&bytes[..bytes.len() - 1]).unwrap_err(), LoadError::Truncated);
        let mut accepted = 0;
        for bit in 0..8 * bytes.len() {
            let mut damaged = bytes.clone();
            damaged[bit / 8] ^= 1 << (bit % 8);
            if let Ok(function) = Mphf::from_bytes_without_checksum(&damaged) {
                accepted += 1;
                assert!(function.indices(&keys[..16]).all(|index| index < function.range().max(1)));
            }
        }
        assert!(accepted > 4 * bytes.len());
    }
}

#[test]
fn errors_name_their_cause() {
    let mut bytes = sample();
    assert_eq!(error(&[&bytes[..], &[0]].concat()), LoadError::TrailingBytes);
    assert_eq!(error(b"some text"), LoadError::NotAFunction);
    // The count of keys, which is then more than the range.
    bytes[11] += 1;
    forge(&mut bytes);
    assert_eq!(error(&bytes).to_string(), "the header has an invalid range");
    bytes[2] = 4;
    assert!(error(&bytes).to_string().contains("format version 4"));
}

#[test]
fn a_function_has_the_first_version_that_knows_its_algorithm() {
    let version = |builder: &mut MphfBuilder| builder.build(&Random(1).words(400)).unwrap()[2];
    assert_eq!(all().map(|mut it| version(&mut it)), [1, 2, 2, 2, 3]);
    assert_eq!(all().map(|mut it| version(it.__shard_keys(300))), [2, 2, 2, 2, 3]);
}

#[test]
fn bytes_need_no_alignment() {
    let bytes = sample();
    let shifted = [&[0], &bytes[..]].concat();
    let [a, b] = [&bytes[..], &shifted[1..]].map(|bytes| Mphf::from_bytes(bytes).unwrap());
    assert!((0..500u32).all(|key| a.index(&key) == b.index(&key)));
}

/// Adds bytes that no key reaches, so many that lookups prefetch.
fn enlarge(bytes: &mut Vec<u8>) {
    bytes.resize(bytes.len() + (1 << 20), 0);
}

#[test]
fn prefetching_changes_no_index() {
    let keys = Random(5).words(5003);
    for mut builder in all() {
        let small = builder.__shard_keys(3000).build(&keys).unwrap();
        let mut large = small.clone();
        enlarge(&mut large);
        forge(&mut large);
        let [small, large] = [&small, &large].map(|bytes| Mphf::from_bytes(bytes).unwrap());
        let expected = || keys.iter().map(|key| small.index(key));
        assert!(
            large.indices(&keys).eq(expected()) && keys.iter().map(|key| large.index(key)).eq(expected())
        );
    }
}

#[test]
fn forged_functions_answer_in_range() {
    [forge_trees, forge_in_parts, forge_in_shards].into_iter().for_each(|forge| forge(false));
}

#[test]
#[ignore = "it is large"]
fn so_they_do_with_a_megabyte_of_zeros() {
    [forge_trees, forge_in_parts, forge_in_shards].into_iter().for_each(|forge| forge(true));
}

fn forge_trees(enlarged: bool) {
    let mut random = Random(2);
    let shapes = [(8, 100, 500), (2, 1, 100), (5, 2000, 1500), (9, 9, 30)];
    let samples = shapes.map(|(leaf, bucket, len)| builder(leaf, bucket).build(&random.words(len)).unwrap());
    assert_forgeries_answer_in_range(&samples, enlarged, &mut random);
}

fn forge_in_parts(enlarged: bool) {
    let mut random = Random(3);
    for builder in OF_PARTS.map(by).into_iter().chain([consensus(1.47)]) {
        let samples = [3, 100, 1500, 70_000].map(|len| builder.build(&random.words(len)).unwrap());
        assert_forgeries_answer_in_range(&samples, enlarged, &mut random);
    }
}

fn forge_in_shards(enlarged: bool) {
    let mut random = Random(4);
    let samples = all().map(|mut builder| builder.__shard_keys(300).build(&random.words(700)).unwrap());
    assert_forgeries_answer_in_range(&samples, enlarged, &mut random);
}

fn assert_forgeries_answer_in_range(samples: &[Vec<u8>], enlarged: bool, random: &mut Random) {
    let mut accepted = 0;
    for round in (0..20_000).step_by(if enlarged { 97 } else { 1 }) {
        let mut bytes = samples[round % samples.len()].clone();
        let prefix = prefix_len(&bytes);
        for _ in 0..=random.below(4) {
            // Mostly in the header.
            let at = prefix + random.below((bytes.len() - prefix - 8).min([60, 60, usize::MAX][round % 3]));
            match random.below(6) {
                0 => _ = bytes.splice(at..=at, [0xff, 0xff, 0xff, 0xff, random.below(16) as u8]),
                1 => bytes[at..]
                    .iter_mut()
                    .take(random.below(200))
                    .for_each(|byte| *byte = [0, 0xff][round / 4 % 2]),
                2 => bytes.truncate(at + 9),
                _ => bytes[at] = random.word() as u8 >> random.below(8),
            }
        }
        if enlarged {
            enlarge(&mut bytes);
        }
        forge(&mut bytes);
        if let Ok(function) = Mphf::from_bytes(&bytes) {
            accepted += 1;
            let keys = random.words(16);
            let indices = keys.iter().map(|key| function.index(key)).chain(function.indices(&keys));
            assert!(indices.max().unwrap() < function.range().max(1));
        }
    }
    assert!(accepted > if enlarged { 20 } else { 2000 }, "only {accepted} forgeries were queried");
}
