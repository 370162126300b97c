//! The flags that shape a bare function.

use super::spellings::choice;
use crate::Algorithm;
use recsplit_engine::function::Request;

const ALGORITHMS: [(&str, Algorithm); 5] = [
    ("recsplit", Algorithm::RecSplit),
    ("consensus", Algorithm::Consensus),
    ("displace", Algorithm::Displace),
    ("peel", Algorithm::Peel),
    ("sweep", Algorithm::Sweep),
];

#[derive(clap::Args)]
pub struct Shape {
    /// consensus is the smallest; sweep is quick to build and to look up, in under 2 bits a key
    #[arg(long, value_parser = choice(&ALGORITHMS), default_value = "recsplit")]
    algorithm: Algorithm,
    /// For consensus: the most bits a key, from 1.45 up [default: 1.5]
    #[arg(long, value_name = "BITS")]
    bits_per_key: Option<f64>,
    /// For recsplit: keys in a leaf, from 2 to 24. More make the function smaller and much slower to build [default: 8]
    #[arg(long, value_name = "KEYS")]
    leaf_size: Option<usize>,
    /// For recsplit: average keys in a bucket, from 1 to 2000. More make the function smaller and slower [default: 100]
    #[arg(long, value_name = "KEYS")]
    bucket_size: Option<usize>,
    /// For recsplit: build a non-minimal function, whose range is about keys / LOAD, from 0.7 to 1
    #[arg(long, value_name = "LOAD")]
    load_factor: Option<f64>,
    /// For recsplit: build a k-perfect function, in which up to K keys share an index, from 1 to 128
    #[arg(long, value_name = "K")]
    keys_per_index: Option<usize>,
    /// For tests, and no part of the interface
    #[arg(long, hide = true, value_parser = clap::value_parser!(u32).range(1000..=1 << 30))]
    test_shard_keys: Option<u32>,
}

impl Shape {
    pub fn request(&self) -> Request {
        let Self {
            algorithm,
            bits_per_key,
            leaf_size,
            bucket_size,
            load_factor,
            keys_per_index,
            test_shard_keys: shard_keys,
        } = *self;
        Request { algorithm, leaf_size, bucket_size, load_factor, keys_per_index, bits_per_key, shard_keys }
    }
}
