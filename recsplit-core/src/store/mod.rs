//! How keys and values are stored, and how a candidate entry is confirmed.
#![allow(missing_docs)]

mod arrays;
mod ascii;
mod by_length;
mod column;
mod compare;
mod direct;
mod filter;
mod fingerprint;
mod found;
mod grouped;
mod keys;
mod ordered;
mod pool;
mod records;
pub mod section;
mod strings;
mod text;
mod words;

pub use arrays::{Aligned, chars, ints};
pub use ascii::Ascii;
pub use by_length::{ByLength, Part};
pub use column::{Column, Wider};
pub use direct::Direct;
pub use filter::Filter;
pub use fingerprint::{find_by_one_hash, find_fingerprint};
pub use found::Found;
pub use grouped::Grouped;
pub use keys::{Case, Keys};
pub use ordered::Ordered;
pub use pool::{Pool, find_pooled};
pub use records::{LongKeys, Records};
pub use strings::{Cursor, Places, Strings};
pub use text::{Blob, Text};
pub use words::{Dense, Words};
