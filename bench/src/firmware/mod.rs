//! Flash, instructions and stack on a Cortex-M0, each over the same program without a lookup.

mod c;
mod cost;
mod rust;

pub use c::run as in_c;
pub use rust::run;
