//! Keys of any type, as a macro or a build script gives them.

mod extremes;
pub(crate) mod kernel;
mod list;
mod literal;

pub use extremes::{Extreme, Extremes};
pub(crate) use kernel::{Lengths, optimised::all_rows, optimised::by_length};
pub use kernel::{Strings, optimised::gather};
pub use list::{KeyList, MAX_ROWS};
pub use literal::{IntType, KeyKind, Literal};
