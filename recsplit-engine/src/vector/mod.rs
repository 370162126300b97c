//! Vector lanes, for the searches that try many seeds at once.

pub(crate) mod kernel;

pub use kernel::Backend;
