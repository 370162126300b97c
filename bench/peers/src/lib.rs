//! The peers' tables for every key set, in a crate apart from the loops that query them.
#![allow(long_running_const_eval, clippy::all)]

include!(concat!(env!("OUT_DIR"), "/tables.rs"));
