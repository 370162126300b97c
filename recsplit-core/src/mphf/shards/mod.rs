//! A function in shards, each of which is a function of one of the other two kinds.
//!
//! Those kinds count in 32 bits, and their signatures have 64. Among `2^30` keys, two already share a signature once in
//! 32 attempts, and that chance grows with the square of the keys. So a larger set is hashed to long signatures of 128
//! bits. Their top bits choose a shard, which takes the long signature as its key. If two collide there, that shard
//! alone tries another hash.
//!
//! ```text
//! | header | a record for each shard: first index, start, length, attempt... | shard 0 | shard 1 | ... | checksum |
//! ```

mod header;
mod lookup;

pub(crate) use header::NO_METHOD;
pub use header::{Shard, ShardsHeader, Shared};
pub use lookup::Shards;
