//! Flash, time and stack on a Cortex-M0 and on an AVR, each over the same program without a lookup.

mod c;
mod cost;
mod processors;
mod rust;

pub use c::run as in_c;
pub use rust::run;
