use recsplit_build::MphfBuilder;
use test_portable::{fresh, keys};

/// The build script ran on the host, in its own profile. This runs on the target, in the test's.
#[test]
fn construction_here_gives_the_bytes_of_the_build_script() {
    for ((name, leaf, bucket, load, k, len), expected) in keys::FUNCTIONS.into_iter().zip(fresh::FUNCTIONS) {
        let keys: Vec<String> = (0..len).map(|number| keys::text(number, &mut [0; 20]).to_owned()).collect();
        let mut builder = MphfBuilder::new();
        builder.leaf_size(leaf).bucket_size(bucket).load_factor(load).keys_per_index(k);
        assert!(builder.build(&keys).unwrap() == expected, "{name}");
    }
}
