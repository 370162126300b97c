//! What the macros of [`recsplit`](https://docs.rs/recsplit) do: they parse, validate and expand. All construction is in
//! `recsplit-engine`.
//!
//! This crate is internal, and changes without notice. It works only while a macro runs.
#![allow(missing_docs)]

extern crate proc_macro;

mod expand;
mod parse;

pub use expand::dispatch::expand as dispatch;
pub use expand::gated::derive as enabled_keys;
pub use expand::keywords::expand as keywords;
pub use expand::ranges::derive as enabled_ranges;
pub use expand::table::expand as table;
