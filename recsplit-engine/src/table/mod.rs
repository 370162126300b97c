//! The key side of a table: from keys and options to hash, function and stored keys, and their code.

mod code;
mod index;
mod options;
mod strings;

pub use code::KeysCode;
pub use index::Index;
pub use options::{Layout, Options};
