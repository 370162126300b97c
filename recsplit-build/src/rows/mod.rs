//! A table's rows as plain data: what readers and build scripts give, and generated files are made of.

mod entries;
pub mod names;
#[cfg(feature = "files")]
mod packed;
mod table;

pub use entries::Entries;
#[cfg(feature = "files")]
pub use packed::{Field, Packed, Scalar};
pub use table::{Duplicates, Rows, Values};
