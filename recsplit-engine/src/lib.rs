//! The construction behind [`recsplit`](https://docs.rs/recsplit): from keys to bits, and to the
//! source that finds them.
//!
//! This crate is internal, and changes without notice. Use `recsplit` or `recsplit-build`.
#![allow(missing_docs)]

mod bits;
mod boundary;
#[cfg(feature = "functions")]
mod consensus;
#[cfg(feature = "functions")]
pub mod device;
pub mod displace;
pub mod emit;
mod error;
pub mod forms;
#[cfg(feature = "functions")]
pub mod function;
pub mod index;
pub mod jobserver;
pub mod keys;
pub mod notice;
mod odds;
pub mod parts;
#[cfg(feature = "functions")]
mod peel;
pub mod ranges;
pub mod recsplit;
pub mod signatures;
pub mod store;
pub mod sweep;
pub mod table;
pub mod tasks;
pub mod threads;
pub mod vector;

pub use boundary::Buffer;
pub use error::{Error, ErrorKind, cut, quoted};
pub use recsplit_core::__writer::constants;
pub use recsplit_format as format;

/// The first block if the compiler tells macros where a token is, or else the second. It spares the
/// macros a build script of their own.
#[cfg(has_span_location)]
#[macro_export]
macro_rules! if_span_location {
    ($then:block else $otherwise:block) => {
        $then
    };
}

#[cfg(not(has_span_location))]
#[macro_export]
macro_rules! if_span_location {
    ($then:block else $otherwise:block) => {
        $otherwise
    };
}
