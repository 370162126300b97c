//! What generated code of format 2 names. Checked-in files depend on every name and field here, so none ever changes.
//!
//! Such a file writes its structs field by field. They are declared here, and each only hands its fields on to the code that
//! serves today's format. All of that is inlined, so an old file is as quick as a new one.
#![allow(missing_docs)]

mod forms;
mod indexes;
mod keys;
mod store;
mod words;

pub use crate::bits::Filled;
pub use crate::format::directory::{Directory, List};
pub use crate::format::group::{Group, Part};
pub use crate::format::shape::Level;
pub use crate::forms::filter::Filter;
pub use crate::forms::{Keys, rows::Direct};
pub use crate::index::Index;
pub use crate::key::fit::holding;
pub use crate::ranges::Runs;
pub use crate::store::{Found, chars, ints};
pub use forms::{ByLength, Grouped, find_by_one_hash, find_fingerprint, find_pooled};
pub use indexes::{Forest, Hash, Ordered, Parts, Pilots, Shallow, Single, Tree, Wide};
pub use keys::{EliasFano, Trie};
pub use store::{Aligned, Ascii, Blob, Column, Places, Pool, Strings, Text, Wider};
pub use words::{LongKeys, Records};
// In edition 2015, `::core` is not there.
pub use core::{assert, include_bytes, include_str, option::Option};
