//! Construction in steps that share nothing but streams of blocks, so that each can run on another machine.
//!
//! A task here is a shard, or else one prefix of a function without shards, which the command calls a shard too.
//! Either way the bytes are those of `build`.

mod block;
mod job;
mod merge;
mod sign;
mod solve;

pub use job::Job;
pub use merge::{Merged, Merger};
pub use sign::{Finder, Signing};
pub use solve::Solving;
