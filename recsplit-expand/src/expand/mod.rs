//! From parsed input to code.

mod code;
mod constants;
pub mod dispatch;
mod duplicates;
mod filling;
pub mod gated;
mod index;
pub mod keywords;
pub mod ranges;
pub mod table;
