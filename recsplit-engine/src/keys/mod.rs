//! Keys of any type, as a macro or a build script gives them.

pub(crate) mod kernel;
mod list;
mod literal;

pub use kernel::{Strings, optimised::gather};
pub use list::{KeyList, MAX_ROWS};
pub use literal::{IntType, KeyKind, Literal};
