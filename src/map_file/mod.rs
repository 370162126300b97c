//! Map files: keys and values as bytes, which a program opens at run time.
//!
//! The top bits of a key's hash choose a *shard* of up to about 65,000 entries, so few that the builder can hold any one. The
//! shard's function, a Sweep, gives the key a slot, and the entries lie in the order of their slots.
//!
//! ```text
//! file      | header | a record for each shard | shard 0 | shard 1 | ... | checksum |
//! shard     | filter | function | a locator for each slot | key 0, value 0 | key 1, value 1 | ... |
//! locator   | offset | fingerprint | length |
//! ```
//!
//! | piece | tells | takes no bits if |
//! |---|---|---|
//! | filter | with one load, that most foreign keys are not there: each key sets four bits in one word, as in a Bloom filter | the file has no keys |
//! | offset | how far the entry is from where it would be if all had the mean length | all entries have one length |
//! | fingerprint | whether a key is likely to be the entry's | the file has keys |
//! | length | where the key ends, by its own length or the value's | the keys, or the values, have one length |
//!
//! The reader is here, and not in the core, so that the macros do not compile it. Nothing in it trusts the bytes.

pub mod header;
mod public;
pub mod shard;

pub use public::MapFile;
