//! From rows to a generated file. It names the run time as `rt`, an alias of `recsplit::__v1`.

mod declaration;
mod file;
mod key_array;
#[cfg(feature = "files")]
mod packed;

pub use declaration::Declaration;
pub use file::file;
