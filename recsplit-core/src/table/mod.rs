//! The table types.
//!
//! Their fields are public only because a struct literal, unlike a call, lets a `static` borrow
//! values that have destructors.

pub mod approx;
mod bytes;
mod common;
pub mod iter;
pub mod map;
pub mod packed;
pub mod ranges;
#[cfg(feature = "serde")]
mod serialize;
pub mod set;
pub mod str_list;
