//! The macros and the table types, on tables written by hand.

mod api;
mod constants;
mod dispatch;
mod duplicates;
mod gates;
mod keys;
mod keywords;
mod ranges;
mod values;
