//! Our tables for every key set, in a crate apart from the loops that query them.

include!(concat!(env!("OUT_DIR"), "/tables.rs"));
