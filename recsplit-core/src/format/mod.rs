//! The facts that writer and reader share.
//!
//! `recsplit-engine` compiles these files a second time, optimised, so they name nothing outside
//! this folder and `core`, and their structs are `repr(C)`.
//!
//! Released files hold slices of `Level`, `Directory`, `List`, `Group` and `Part`, which no adapter can convert. So the
//! fields of these five never change.
#![allow(missing_docs)]

pub mod consensus;
pub mod directory;
pub mod ends;
pub mod fingerprint;
pub mod group;
pub mod hint;
pub mod mix;
pub mod node;
pub mod part;
pub mod peel;
pub mod pilot;
pub mod quarters;
pub mod ranges;
pub mod shape;
pub mod shard;
pub mod words;

/// The latest version of serialized functions. RecSplit alone is still written in version 1.
pub const VERSION: u8 = 2;

/// Bytes that follow every bit array, so that a 64-bit load at any of its bits stays in bounds.
pub const PADDING: usize = 7;
