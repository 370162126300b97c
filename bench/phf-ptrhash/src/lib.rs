//! For each key set, a function of its name that runs the timed loop over phf's `ptrhash` layout.

include!(concat!(env!("OUT_DIR"), "/tables.rs"));
