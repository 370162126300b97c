//! The bare function.

pub mod envelope;
mod error;
mod fields;
mod function;
pub mod header;
mod key;
mod key_type;
pub mod parted;
mod parts;
mod public;
pub mod sharded;
mod shards;
mod trees;

pub use error::LoadError;
pub use fields::write_numbers;
pub use function::{Description, describe};
pub use key::{MphfKey, Notation};
pub use key_type::KeyType;
pub use parts::Method;
pub use public::Mphf;
