mod parted;

use recsplit_build::MphfBuilder;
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
    for ((name, bits, len), expected) in keys::PARTED.into_iter().zip(fresh::PARTED) {
        assert!(parted::builder(name, bits).build(&texts(len)).unwrap() == expected, "{name}");
    }
}
