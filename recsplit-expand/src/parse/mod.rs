//! From tokens to entries, arms and options.

pub mod arms;
pub mod entries;
pub mod fragments;
pub mod grammar;
pub mod item;
pub mod key;
pub mod keywords;
pub mod options;
pub mod pattern;
pub mod range;
pub mod statement;
pub mod style;
pub mod table_key;
pub mod tokens;
