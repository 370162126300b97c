//! Every Rust snippet in the README and in `docs/`, as a doc test.

#[cfg(doctest)]
include!(concat!(env!("OUT_DIR"), "/pages.rs"));
