//! What the forms and the packed values are made of: columns of integers, strings, and the comparison of strings.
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

pub use arrays::{Aligned, chars, ints};
pub use ascii::Ascii;
pub use column::{Column, Numbers};
pub use found::Found;
pub use groups::Grouped;
pub use ordered::Ordered;
pub use pool::Pool;
pub use strings::{Cursor, Places, Strings};
pub use text::{Blob, Text};
