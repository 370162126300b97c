//! From parsed input to code.

pub mod dispatch;
mod filling;
pub mod gated;
mod index;
pub mod keywords;
pub mod table;
