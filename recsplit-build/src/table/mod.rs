//! The builder of tables: the `build.rs` interface.

mod builder;
mod entries;
#[cfg(feature = "files")]
mod file;
mod key;
mod packed;
#[cfg(feature = "cli")]
mod preview;
pub mod source;
mod value;

pub use builder::Table;
pub use key::TableKey;
pub use value::PackedValue;
