//! Hash and displace: the index of the `fast` layout, and `Algorithm::Displace`. It has the quickest lookup.
//!
//! A lookup's time is the loads that wait for each other, so this index has only one. A hash chooses a bucket of about
//! three keys, and the bucket has one byte, its *pilot*. Each of the 256 pilots would send the bucket's keys to other
//! slots, anywhere in the table. The builder has chosen the pilots so that no two keys meet.
//!
//! ```text
//! hash * buckets  =  bucket . fraction
//!                      │         │
//!           pilots[bucket]       │
//!                      ▼         ▼
//!         (PILOT_BASE + pilot) * fraction, wrapped  ──►  * slots  =  slot . (unused)
//! ```
//!
//! The hash counts as a number from 0 to 1. One multiplication so gives both the bucket and, in its low half, bits that
//! differ between the bucket's keys. That makes three multiplications and no branch.
//!
//! A byte for 2.7 keys is 2.96 bits a key. A plain byte is larger than a code would be, but needs no decoding. And
//! unlike PtrHash, whose eviction the builder uses, there are no spare slots, so no second load maps them back into the
//! range.
//!
//! | keys of a table | index | |
//! |---|---|---|
//! | up to 256 | `WideLeaf` | no buckets: one multiplier, and a byte for each of many more slots than keys |
//! | up to `2^17` | `Pilots` | as above |
//! | more | `Parts` | as above, in parts that each have their own slots; bare functions always take this |
//! | up to `2^16`, in the layout `fastest` | `WidePilots` | two bytes for each of more buckets, and one multiplication |
//!
//! On 64-bit targets each table gets its own copy of this code, with its constants folded in. On smaller ones, tables
//! share it. The `displace` module of `recsplit-engine` explains the search.
#![allow(missing_docs)]

mod leaf;
mod parts;
mod pilots;
mod wide;

pub use leaf::WideLeaf;
pub use parts::Parts;
pub use pilots::{Pilots, steered};
pub use wide::WidePilots;
