//! Range tables, beside the crates that serve the same data and a binary search.

mod costs;
mod times;

pub use costs::run as costs;
pub use times::run;
