//! From rows to a generated file. It names the run time as `rt`, an alias of `recsplit::__v2`.

mod code;
mod declaration;
mod file;
mod key_array;
mod packed;
mod sources;
mod texts;

pub use code::{Code, code};
pub use declaration::Declaration;
pub use file::{expression, file};
