//! The emitter for `recsplit-core`: a table's data in, Rust source out. Macros and generated files both use it.
//!
//! The source is a block that starts with `use recsplit::__v3 as rt;`, so `rt::` is the run time in all source here.
//! Then come the arrays and constants, which [`Items`] collects. Declaring an item gives its name, for the code that uses it.

mod index;
mod items;
mod kernel;
mod keys;
mod ranges;

pub use items::{Items, PoolCode, RUN_TIME, indent, quote};
pub use keys::KeysCode;
