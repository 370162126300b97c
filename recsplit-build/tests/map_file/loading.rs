//! Bytes that are damaged, forged or something else.

use crate::{build, pairs};
use recsplit_build::{LoadError, MapFile, MapFileBuilder, Mphf, MphfBuilder};
use test_support::Random;

/// A small file of each kind, in two shards.
fn files() -> [Vec<u8>; 2] {
    let (pairs, builder) = (pairs(5, 40, 1..=2, 0..=5), MapFileBuilder::new().__shard_keys(20).clone());
    [build(&builder, &pairs), build(builder.clone().fingerprint_bits(3), &pairs)]
}

#[test]
fn every_flipped_bit_and_every_cut_is_refused() {
    for mut bytes in files() {
        for bit in 0..8 * bytes.len() {
            bytes[bit / 8] ^= 1 << (bit % 8);
            let error = MapFile::from_bytes(&bytes).unwrap_err();
            assert!(bit / 8 < 11 || error == LoadError::Damaged, "{error} at bit {bit}");
            bytes[bit / 8] ^= 1 << (bit % 8);
        }
        for len in 0..bytes.len() {
            assert_eq!(
                MapFile::from_bytes_without_checksum(&bytes[..len]).unwrap_err(),
                LoadError::Truncated
            );
        }
    }
}

#[test]
fn without_the_checksum_no_damage_is_a_panic() {
    let (mut random, mut opened) = (Random(6), 0);
    for file in files() {
        for _ in 0..4000 {
            let mut bytes = file.clone();
            for _ in 0..=random.below(4) {
                // Mostly in the header and the records.
                let end = *random.pick(&[110, 110, file.len()]);
                let (start, any) = (random.below(end), random.word() as u8);
                let (len, byte) = (*random.pick(&[1, 1, 4, 8]), *random.pick(&[0, 0xff, any]));
                bytes.iter_mut().skip(start).take(len).for_each(|it| *it = byte);
            }
            let Ok(map) = MapFile::from_bytes_without_checksum(&bytes) else { continue };
            opened += 1;
            let values = (0..=255).filter_map(|key| map.get([key])).chain(map.values());
            assert!(values.into_iter().all(|value| value.as_ptr_range().end <= bytes.as_ptr_range().end));
            assert!(map.values().count() <= map.len());
        }
    }
    assert!(opened > 4000, "{opened}");
}

#[test]
fn says_what_the_bytes_are_not() {
    let ([file, _], function) = (files(), MphfBuilder::new().build(&["a"]).unwrap());
    assert_eq!(Mphf::from_bytes(&file).unwrap_err(), LoadError::NotAFunction);
    assert_eq!(MapFile::from_bytes(&function).unwrap_err(), LoadError::NotAMapFile);
    let error = |at: usize, byte: u8| {
        let mut bytes = file.clone();
        bytes[at] = byte;
        MapFile::from_bytes_without_checksum(&bytes).unwrap_err()
    };
    assert_eq!(error(2, 4), LoadError::UnsupportedVersion(4));
    for (at, byte, field) in [
        (2, 2, "version"),
        (14, 1, "entry count"),
        (20, 0, "shard count"),
        (20, 127, "shard count"),
        (21, 33, "fingerprint width"),
        (22, 2, "key flag"),
    ] {
        assert_eq!(error(at, byte), LoadError::InvalidField(field));
    }
}

#[test]
fn trim_finds_the_file_in_a_partition() {
    let [file, _] = files();
    let partition = [&file[..], &[0xff; 100]].concat();
    assert_eq!(MapFile::from_bytes(&partition).unwrap_err(), LoadError::TrailingBytes);
    assert_eq!([MapFile::trim(&partition), MapFile::trim(&file)], [Ok(&file[..]); 2]);
    assert_eq!(MapFile::trim(&file[..file.len() - 1]), Err(LoadError::Truncated));
}
