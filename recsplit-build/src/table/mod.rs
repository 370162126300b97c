//! The builder of tables: the `build.rs` interface.

mod builder;
mod entries;
#[cfg(feature = "files")]
mod file;
mod key;
pub mod source;

pub use builder::Table;
pub use key::TableKey;
