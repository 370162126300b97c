//! The forms of a table: what each stores, and how a key is found in it.
//!
//! Every lookup has the same two steps. An index takes the key to the only entry that it can be, and a check tells
//! whether it is that entry or a foreign key. A form is one way to do both. Each has a file here, and one of the same
//! name in `recsplit-engine`, whose `table::choice` says which keys get which.
//!
//! [`Keys`] holds any of them, so a table's type does not depend on its form.
#![allow(missing_docs)]

mod by_length;
pub mod constants;
pub mod dense;
mod filter;
mod fingerprints;
mod grouped;
mod integers;
pub mod key_array;
mod keys;
mod pooled;
mod scalars;
mod words;

pub use by_length::{ByLength, Part};
pub use filter::Filter;
pub use fingerprints::{find_by_one_hash, find_fingerprint};
pub use keys::{Case, Keys};
pub use pooled::find_pooled;
pub use words::{Direct, LongKeys, Records};
