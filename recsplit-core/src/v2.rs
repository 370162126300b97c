//! What generated code of format 2 names. Checked-in files depend on every name and field here.

pub use crate::__v1::*;
pub use crate::key::fit::holding;
// In edition 2015, `::core` is not there.
pub use core::{assert, include_bytes, option::Option};
