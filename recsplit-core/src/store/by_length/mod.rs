//! Grouped strings with a function for each length: the `fast` layout of many or long keys.

mod short;
mod table;

pub use table::{ByLength, Part};
