//! The search for the pilots of hash and displace. The `displace` module of `recsplit-core` explains the lookup.
//!
//! Each bucket needs a pilot that sends all its keys to free slots. If a share `f` of the slots is free, a pilot suits
//! a bucket of `k` keys with a chance of about `f^k`, and there are only 256 to try. So the buckets are placed from the
//! largest down: the hard ones meet an empty table, and the single keys, which need only one hole, come last.
//!
//! That alone fails, because the table must become wholly full. With one hole left in 8,192 slots, a single key reaches
//! it with a chance of `256 / 8192`, or one in 32. So a bucket that fits nowhere takes the pilot that evicts the least,
//! and the evicted buckets are placed again.
//!
//! ```text
//! slots   A A B . C A B      D reaches no hole, so it evicts C, which is a single key
//!         A A B . D A B      C has 256 pilots of its own
//!         A A B C D A B      and one of them reaches the hole
//! ```
//!
//! An eviction costs the square of a bucket's size, so the trouble passes to ever smaller buckets, and each of those
//! brings fresh chances. The last few buckets that evicted others cannot be evicted, or else two could take turns for
//! ever. The end game needs many single keys, and random hashes give them: with 2.7 keys a bucket, `e^-2.7` or one key
//! in 15 is alone.
//!
//! The search waits on single bytes all over the table, which vectors do not load quicker. What helps is a table that
//! fits the cache, so many keys are cut into parts. If a search fails, it is tried again with more buckets, from other
//! pilots, or with another hash.
//!
//! `pilots` solves all keys at once, `parts` solves them in parts, and `leaf` is for keys too few to need buckets.
//! `wide` spends two bytes on a pilot, and has a simpler search.

pub(crate) mod kernel;
mod leaf;
mod parts;
mod pilots;
mod wide;

pub use leaf::{MOST_KEYS_FOR_A_LEAF, WideLeaf};
#[cfg(feature = "functions")]
pub(crate) use parts::solver;
pub use parts::{MOST_KEYS_FOR_ONE_PART, Parts};
pub(crate) use pilots::SECONDS_A_KEY;
pub use pilots::{Load, Pilots};
pub use wide::{MOST_KEYS_FOR_WIDE_PILOTS, WidePilots};
