//! From parsed input to code.

pub mod dispatch;
pub mod gated;
mod index;
pub mod keywords;
pub mod table;
