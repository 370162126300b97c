//! The facts that writer and reader share.
//!
//! `recsplit-engine` compiles these files a second time, optimised, so they name nothing outside
//! this folder and `core`, and their structs are `repr(C)`.
#![allow(missing_docs)]

pub mod directory;
pub mod ends;
pub mod group;
pub mod hint;
pub mod mix;
pub mod node;
pub mod pilot;
pub mod shape;
pub mod words;

/// The version of serialized functions.
pub const VERSION: u8 = 1;

/// Bytes that follow every bit array, so that a 64-bit load at any of its bits stays in bounds.
pub const PADDING: usize = 7;
