//! The peers' tables for every key set, in a crate apart from the loops that query them.
#![allow(clippy::all)]

include!(concat!(env!("OUT_DIR"), "/tables.rs"));
