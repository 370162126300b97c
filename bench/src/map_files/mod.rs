//! Map files beside tinycdb and the crate `fst`.

mod builds;
mod cdb;
mod lookups;
mod pairs;

pub use builds::run as builds;
pub use lookups::run;
