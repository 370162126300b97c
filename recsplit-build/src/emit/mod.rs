//! From a built table to a generated file, around the engine's source for its keys. As there, `rt` is the run time.

mod code;
mod declaration;
mod file;
mod key_array;
mod packed;
mod sources;
mod summary;

pub use code::{Code, code};
pub use declaration::Declaration;
pub use file::{expression, file};
pub use packed::struct_definition;
pub use sources::Sources;
#[cfg(feature = "cli")]
pub use summary::count;
pub use summary::summary;
