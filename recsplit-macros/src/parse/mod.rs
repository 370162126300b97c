//! From tokens to entries, arms and options.

pub mod arms;
pub mod entries;
pub mod expression;
pub mod item;
pub mod key;
pub mod keywords;
pub mod options;
pub mod tokens;
