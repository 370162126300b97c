//! The forms of a table: what each stores, and how that is built.
//!
//! Each file here but `standalone` has a twin of the same name in `recsplit-core`, which finds a key in that form and explains its idea.
//! A form's `build` gives its data, and the keys' rows in the order of its entries. A form that needs a cheap hash gives
//! `None` if the keys defeat those. No form knows of another, and `table::choice` picks among them.

mod by_length;
mod bytes;
mod dense;
mod fingerprints;
mod grouped;
mod integers;
mod kernel;
mod key_array;
mod pooled;
mod rows;
mod standalone;
mod swept;

pub use by_length::ByLength;
pub use bytes::Bytes;
pub use dense::Dense;
pub(crate) use dense::Span;
pub use fingerprints::Fingerprints;
pub use grouped::Grouped;
pub use integers::Integers;
pub use key_array::KeyArray;
pub use pooled::Pooled;
pub use rows::{RowHash, RowIndex, Rows};
pub use standalone::{Check, Slots, Standalone};
pub use swept::Swept;
