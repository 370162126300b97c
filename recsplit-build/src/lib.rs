//! Builds [`recsplit`](https://docs.rs/recsplit) tables from `build.rs`, and map files and perfect hash functions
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

mod audience;
mod built;
#[cfg(feature = "cli")]
mod cli;
mod emit;
mod flags;
#[cfg(feature = "cli")]
mod gperf;
mod jobs;
mod map_file;
mod mphf;
mod output;
#[cfg(feature = "files")]
mod read;
mod rows;
mod standalone;
mod table;

pub use map_file::MapFileBuilder;
pub use mphf::MphfBuilder;
#[cfg(feature = "files")]
pub use read::{Cell, Column, Format, Hex, KeyCell};
pub use recsplit::MapFile;
#[cfg(feature = "phf")]
pub use recsplit_core::Phf;
pub use recsplit_core::{LoadError, Mphf, MphfKey, RangeKey};
pub use recsplit_engine::{Error, ErrorKind, function::Algorithm, ranges::Duplicates, table::Layout};
pub use standalone::Language;
pub use table::{PackedValue, Table, TableKey, source};

/// What the command, the tests and the benchmarks use. It changes without notice.
#[doc(hidden)]
pub mod __private {
    #[cfg(feature = "cli")]
    pub use crate::cli::{Allocator, main};
    #[cfg(feature = "cli")]
    pub use crate::gperf::{Paths, Settings, generate as gperf};
    pub use recsplit_engine::vector::Backend;
}
