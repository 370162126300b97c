mod map_files;
mod of_parts;

use recsplit_build::{Algorithm, MphfBuilder};
use test_portable::{fresh, keys};

fn texts(len: u16) -> Vec<String> {
    (0..len).map(|number| keys::text(number, &mut [0; 20]).to_owned()).collect()
}

/// The build script ran on the host, in its own profile. This runs on the target, in the test's.
#[test]
fn construction_here_gives_the_bytes_of_the_build_script() {
    for ((name, leaf, bucket, load, k, len), expected) in keys::FUNCTIONS.into_iter().zip(fresh::FUNCTIONS) {
        let mut builder = MphfBuilder::new();
        builder.leaf_size(leaf).bucket_size(bucket).load_factor(load).keys_per_index(k);
        assert!(builder.build(&texts(len)).unwrap() == expected, "{name}");
    }
    for ((name, bits, len), expected) in keys::OF_PARTS.into_iter().zip(fresh::OF_PARTS) {
        assert!(of_parts::builder(name, bits).build(&texts(len)).unwrap() == expected, "{name}");
    }
}

#[test]
fn sweeps_too() {
    let sweep = MphfBuilder::new().algorithm(Algorithm::Sweep).clone();
    for (len, expected) in keys::SWEPT.into_iter().zip(fresh::SWEPT) {
        assert!(sweep.build(&texts(len)).unwrap() == expected, "{len}");
    }
    assert!(sweep.build(&Vec::from_iter(0..keys::IN_SWEPT_PARTS)).unwrap() == fresh::LARGE_SWEEP);
}

#[test]
fn map_files_too() {
    let path = std::env::temp_dir().join(format!("recsplit-portable-{}.rsm", std::process::id()));
    for (file, expected) in keys::MAP_FILES.into_iter().zip(fresh::MAP_FILES) {
        map_files::write(&path, file);
        assert!(std::fs::read(&path).unwrap() == expected, "{file:?}");
    }
    std::fs::remove_file(path).unwrap();
}

#[test]
fn shards_too() {
    let bytes = MphfBuilder::new().__shard_keys(1000).build_rescanning(|| texts(keys::IN_SHARDS));
    assert!(bytes.unwrap() == fresh::SHARDED[0]);
}

#[test]
fn a_target_refuses_a_function_that_it_cannot_index() {
    // The upper halves of the number of keys and of the range, and then the checksum.
    let mut bytes = fresh::SHARDED[0][..fresh::SHARDED[0].len() - 8].to_vec();
    (bytes[16], bytes[24]) = (1, 1);
    bytes.extend(recsplit_core::__writer::checksum(&bytes));
    let len = recsplit::Mphf::from_bytes(&bytes).map(|function| function.len() as u64);
    let expected = if usize::BITS < 64 {
        Err(recsplit::LoadError::TooLarge)
    } else {
        Ok(1 << 32 | u64::from(keys::IN_SHARDS))
    };
    assert_eq!(len, expected);
}
