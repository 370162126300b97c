//! A function in shards, each of which is a function of one of the other two kinds.

mod header;
mod lookup;

pub(crate) use header::NO_METHOD;
pub use header::{Shard, ShardsHeader, Shared};
pub use lookup::Shards;
