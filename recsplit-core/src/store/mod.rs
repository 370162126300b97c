//! What the forms and the packed values are made of: columns of integers, strings, and the comparison of strings.
//!
//! Columns, pools and groups are views of borrowed bytes, which need be neither `static` nor sound: a read out of bounds gives
//! some value, and never a panic.
#![allow(missing_docs)]

mod arrays;
mod ascii;
mod column;
pub mod compare;
pub mod const_key;
mod found;
mod groups;
mod ordered;
mod pool;
pub mod section;
mod strings;
mod text;
mod view;

pub use arrays::{AlignedBytes, bools, chars, ints, slice};
pub use ascii::Ascii;
pub use column::{Column, Numbers, joined};
pub use found::Found;
pub use groups::Groups;
pub use ordered::Ordered;
pub use pool::Pool;
pub use strings::{Cursor, Places, Strings};
pub use text::{Blob, Text};
pub use view::View;
