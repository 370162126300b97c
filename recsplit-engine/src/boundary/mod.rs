//! The way into the kernel: the `kernel` module of each folder, which does the work for each key.
//!
//! Cargo's default profiles compile macros and build scripts without optimisation, and the vector search is then some
//! seventy times slower. A library cannot change its user's profile. So the build script compiles the kernel modules
//! and this one alone, with optimisation (`export`), and the crate links to the result (`import`).
//!
//! ```text
//! the engine ──► optimised::solve ──► extern "C" ──► kernel::solve, precompiled
//!                       └──► kernel::solve, as an ordinary module, if there is no precompiled one
//! ```
//!
//! The precompiled code shares no Rust code with the program. So a kernel module is `no_std`, and names only `core`,
//! `crate::format`, this folder and other kernel modules. What crosses is `repr(C)`, and all memory is the program's,
//! in a [`Buffer`].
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
