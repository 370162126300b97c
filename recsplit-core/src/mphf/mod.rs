//! The bare function.

pub mod envelope;
mod error;
mod fields;
mod function;
pub mod header;
mod key;
pub mod parted;
mod public;

pub use error::LoadError;
pub use function::Function;
pub use key::{MphfKey, Notation};
pub use public::Mphf;
