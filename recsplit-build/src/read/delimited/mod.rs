//! CSV, TSV and other delimited text.

mod defaults;
mod dialect;
mod doubts;
mod first_last;
mod places;
mod records;
mod rows;

pub use rows::read;
