//! Standalone tables for each key set, in Rust and in C.

include!(concat!(env!("OUT_DIR"), "/tables.rs"));
