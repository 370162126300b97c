//! The options that shape a bare function.

use crate::recsplit::Parameters;
use crate::{Error, consensus};

/// How a bare function is built. `Mphf` reads them all.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Algorithm {
    /// Recursive splitting: 1.8 bits a key, and quick to build. It alone can be non-minimal or k-perfect.
    #[default]
    RecSplit,
    /// Consensus-RecSplit: the smallest, at 1.5 bits a key or as few as 1.45.
    Consensus,
    /// Hash and displace: the quickest lookup, at 3 bits a key.
    Displace,
    /// Peeling a hypergraph (BDZ): quick to build, at 2.5 bits a key.
    Peel,
    /// Sweeping, after PHast: quick to build, and nearly the quickest to look up, at 1.93 bits a key.
    Sweep,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Request {
    pub algorithm: Algorithm,
    pub leaf_size: Option<usize>,
    pub bucket_size: Option<usize>,
    pub load_factor: Option<f64>,
    pub keys_per_index: Option<usize>,
    pub bits_per_key: Option<f64>,
    /// For tests: more keys than this are cut into shards of this size.
    pub shard_keys: Option<u32>,
}

impl Request {
    pub(super) fn parameters(&self) -> Parameters {
        let default = Parameters::DEFAULT;
        Parameters {
            leaf_size: self.leaf_size.unwrap_or(default.leaf_size),
            bucket_size: self.bucket_size.unwrap_or(default.bucket_size),
            load_factor: self.load_factor.unwrap_or(default.load_factor),
            keys_per_index: self.keys_per_index.unwrap_or(default.keys_per_index),
        }
    }

    pub(super) fn bits_per_key(&self) -> f64 {
        self.bits_per_key.unwrap_or(1.5)
    }

    pub fn check(&self) -> Result<(), Error> {
        let options = [
            ("leaf_size", self.leaf_size.is_some(), Algorithm::RecSplit),
            ("bucket_size", self.bucket_size.is_some(), Algorithm::RecSplit),
            ("load_factor", self.load_factor.is_some(), Algorithm::RecSplit),
            ("keys_per_index", self.keys_per_index.is_some(), Algorithm::RecSplit),
            ("bits_per_key", self.bits_per_key.is_some(), Algorithm::Consensus),
        ];
        if let Some((name, _, owner)) =
            options.iter().find(|&&(_, is_given, owner)| is_given && owner != self.algorithm)
        {
            let algorithm = self.algorithm;
            return Err(Error::option(format!(
                "{name} belongs to the algorithm {owner:?}, not to {algorithm:?}; change one of them"
            )));
        }
        self.parameters().check().and(consensus::check(self.bits_per_key()))
    }
}
