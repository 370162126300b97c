//! Bare functions.

mod bijection;
mod determinism;
mod errors;
mod family;
mod loading;
mod streaming;

use recsplit_build::{Mphf, MphfBuilder, MphfKey};

fn builder(leaf_size: usize, bucket_size: usize) -> MphfBuilder {
    MphfBuilder::new().leaf_size(leaf_size).bucket_size(bucket_size).clone()
}

/// Builds a minimal function, checks that it is one, and gives its bytes.
#[track_caller]
fn assert_bijection<Form, K: MphfKey<Form> + Sync>(builder: &MphfBuilder, keys: &[K]) -> Vec<u8> {
    let bytes = builder.build(keys).unwrap();
    let function = Mphf::from_bytes(&bytes).unwrap();
    assert_eq!((function.len(), function.range()), (keys.len(), keys.len()));
    let mut taken = vec![false; keys.len()];
    for key in keys {
        assert!(
            !std::mem::replace(&mut taken[function.index(key)], true),
            "{builder:?} on {} keys",
            keys.len()
        );
    }
    bytes
}

/// Keys to which the first two seeds give one signature: a word equal to the salt zeroes the product.
fn colliding_keys() -> Vec<u128> {
    let salts = [0, 1].map(recsplit_core::__writer::format::mix::salt);
    salts.into_iter().flat_map(|salt| [1, 2].map(|high| u128::from(salt) | high << 64)).collect()
}
