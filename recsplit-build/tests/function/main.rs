//! Bare functions.

mod algorithms;
mod bijection;
mod determinism;
mod device;
mod errors;
mod family;
mod loading;
mod rescanning;
mod shards;
mod streaming;

use recsplit_build::{Algorithm, Mphf, MphfBuilder, MphfKey};

fn builder(leaf_size: usize, bucket_size: usize) -> MphfBuilder {
    MphfBuilder::new().leaf_size(leaf_size).bucket_size(bucket_size).clone()
}

/// The algorithms besides RecSplit.
const OF_PARTS: [Algorithm; 4] =
    [Algorithm::Consensus, Algorithm::Displace, Algorithm::Peel, Algorithm::Sweep];

fn by(algorithm: Algorithm) -> MphfBuilder {
    MphfBuilder::new().algorithm(algorithm).clone()
}

/// Every algorithm, at its defaults.
fn all() -> [MphfBuilder; 5] {
    [Algorithm::RecSplit, OF_PARTS[0], OF_PARTS[1], OF_PARTS[2], OF_PARTS[3]].map(by)
}

fn consensus(bits_per_key: f64) -> MphfBuilder {
    by(Algorithm::Consensus).bits_per_key(bits_per_key).clone()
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
    let salts = [0, 1].map(recsplit_engine::format::mix::salt);
    salts.into_iter().flat_map(|salt| [1, 2].map(|high| u128::from(salt) | high << 64)).collect()
}
