//! The forms of a table: what each stores, and how a key is found in it.
//!
//! Every lookup has the same two steps. An index takes the key to the only entry that it can be, and a check tells
//! whether it is that entry or a foreign key. A form is one way to do both. Each has a file here, a constructor in `v3` and a
//! file in `recsplit-engine`, all under its one name; only `filter` is no longer written. The engine's `table::choice` says which keys get which.
//!
//! [`Keys`] holds any of them, so a table's type does not depend on its form. The way from a `get` to the bytes is:
//!
//! ```text
//! Map::get ──► Key::pick ──► strings::StringKeys ──► the table's `__find` ──► Rows::find, pooled::find, ...
//!                       └──► scalars::ScalarKeys ──► Dense::find, Integers::candidate, ...
//! ```
#![allow(missing_docs)]

/// A derive would ask that of the key type too.
macro_rules! copy_for_any_key {
    ($($name:ident)*) => {$(
        impl<K> Clone for $name<K> {
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<K> Copy for $name<K> {}
    )*};
}

pub mod by_length;
pub mod bytes;
pub mod constants;
pub mod dense;
pub mod filter;
pub mod fingerprints;
pub mod grouped;
pub mod integers;
pub mod key_array;
mod keys;
pub mod pooled;
pub mod rows;
pub mod scalars;
pub mod scan;
pub mod strings;
pub mod swept;

pub use keys::Keys;
