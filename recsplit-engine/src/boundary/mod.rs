//! The way into the kernel: the `kernel` module of each folder, which does the work for each key.
//!
//! Under Cargo's default profiles, the build script compiles those modules and this one alone, with
//! optimisation (`export`), and the crate links to the result (`import`). So a kernel module is
//! `no_std`, and names only `core`, `crate::format`, this folder and other kernel modules. What crosses
//! is `repr(C)`, and all memory is the program's, in a [`Buffer`].
#![allow(unsafe_code)]

mod buffer;
mod entry_points;
#[cfg(recsplit_kernel = "export")]
#[path = "standalone.rs"]
mod environment;
#[cfg(not(recsplit_kernel = "export"))]
#[path = "hosted.rs"]
mod environment;
mod host;
#[allow(dead_code)] // It is the build script's.
pub mod probe;
mod slice;

pub use buffer::{Buffer, Plain};
pub(crate) use entry_points::{by_value, entry_points};
#[cfg(all(recsplit_kernel = "import", not(test)))]
pub use environment::connect;
pub use slice::{Argument, Slice};
