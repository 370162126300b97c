//! The facts that the writers and the readers of [`recsplit`](https://docs.rs/recsplit) share.
//!
//! This crate is internal, and changes without notice. `recsplit-engine` compiles its modules a second time, optimised, and
//! need not wait for the core to do so. They name nothing but each other and `core`, and their structs are `repr(C)`.
//!
//! Released files hold slices of `Level`, `Directory`, `List`, `Group` and `Part`, which no adapter can convert. So the
//! fields of these five never change.
#![no_std]
#![allow(missing_docs)]

pub mod bits;
pub mod bytes;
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
pub mod rows;
pub mod shape;
pub mod shard;
pub mod sweep;
pub mod words;

macro_rules! files {
    ($($name:ident)*) => { &[$((stringify!($name), include_str!(concat!(stringify!($name), ".rs")))),*] };
}

/// The name and the source of each module.
pub const MODULES: &[(&str, &str)] = files!(bits bytes consensus directory ends fingerprint group hint mix node part peel pilot quarters ranges rows shape shard sweep words);
