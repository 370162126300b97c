//! The bare function, [`Mphf`], which is loaded from bytes at run time.
//!
//! Its bytes are an `envelope` around one of three kinds of function: `trees` for RecSplit, `parts` for the other
//! algorithms, and `shards` for more keys than either can number. Each has a header and a lookup. `function` holds any.

pub mod envelope;
mod error;
mod fields;
mod function;
mod key;
mod key_type;
pub mod parts;
mod public;
pub mod shards;
pub mod trees;

pub use error::LoadError;
pub use fields::{Fields, take_number, write_numbers};
pub use function::{Description, describe};
pub use key::{MphfKey, Notation};
pub use key_type::KeyType;
pub use parts::Method;
pub use public::Mphf;
