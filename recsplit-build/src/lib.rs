//! Builds [`recsplit`](https://docs.rs/recsplit) tables from `build.rs`, and perfect hash functions
//! at run time.
//!
//! ```no_run
//! // build.rs
//! use recsplit_build::{Layout, Table};
//!
//! fn main() -> Result<(), recsplit_build::Error> {
//!     let mut opcodes = Table::map("OPCODES", "u8");
//!     opcodes.entry("nop", "0x90");
//!     opcodes.layout(Layout::Compact).write()
//! }
//! ```
//!
//! The program then has `include!(concat!(env!("OUT_DIR"), "/opcodes.rs"));`.
//!
//! | feature | adds |
//! |---|---|
//! | `files` | `Table::from_file`, for word lists |
//! | `csv` (default) | delimited text |
//! | `json` (default) | JSON and JSON Lines |
//! | `phf` | keys that implement `phf_shared::PhfHash` |
//! | `cli` | the `recsplit` command |

// What the macros never call is `#[inline]` throughout (`mphf`, `files`, `emit::file`), so that its code
// is generated only where it is used. That keeps the cold build of a crate with one macro short.
#[cfg(feature = "cli")]
mod cli;
mod emit;
mod error;
mod files;
mod function;
mod index;
mod kernel;
mod mphf;
#[cfg(feature = "files")]
mod read;
mod table;

use recsplit_core::__writer::format;

pub use error::{Error, ErrorKind};
pub use index::Layout;
pub use mphf::MphfBuilder;
#[cfg(feature = "files")]
pub use read::{Cell, Column, Format, Hex, KeyCell};
#[cfg(feature = "phf")]
pub use recsplit_core::Phf;
pub use recsplit_core::{LoadError, Mphf, MphfKey};
pub use table::{Duplicates, Table, TableKey, source};

/// What the macros, the command, the tests and the benchmarks use. It changes without notice.
#[doc(hidden)]
pub mod __private {
    #[cfg(feature = "cli")]
    pub use crate::cli::main;
    pub use crate::emit::{Blobs, KeysCode};
    pub use crate::index::{Index, KeyList, Literal, Options};
    pub use crate::kernel::Backend;
}
