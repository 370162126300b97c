//! The run time of [`recsplit`](https://docs.rs/recsplit): keys, signatures, bit layouts, lookup and
//! the table types. It needs neither `std` nor `alloc`.
//!
//! Depend on `recsplit`, which re-exports everything public here.

#![no_std]

mod compact;
mod fast;
mod format;
mod hash;
mod key;
mod mphf;
mod store;
mod table;

pub use key::Key;
#[cfg(feature = "phf")]
pub use key::phf::Phf;
pub use mphf::{LoadError, Mphf, MphfKey};
pub use table::approx::{ApproxMap, ApproxSet, PackedApproxMap};
pub use table::map::{Map, OrderedMap};
pub use table::packed::PackedMap;
pub use table::set::{OrderedSet, Set};

/// [`Map`] and its iterators.
pub mod map {
    pub use crate::table::iter::{Entries, Keys, Values};
    pub use crate::table::map::Map;
}

/// [`OrderedMap`] and its iterators.
pub mod ordered_map {
    pub use crate::table::iter::{Entries, Keys, Values};
    pub use crate::table::map::OrderedMap;
}

/// [`Set`] and its iterator.
pub mod set {
    pub use crate::table::{iter::Iter, set::Set};
}

/// [`OrderedSet`] and its iterator.
pub mod ordered_set {
    pub use crate::table::{iter::Iter, set::OrderedSet};
}

/// [`PackedMap`] and its iterators.
pub mod packed_map {
    pub use crate::table::iter::{Keys, PackedEntries as Entries, PackedValues as Values};
    pub use crate::table::packed::PackedMap;
}

/// What generated code of format 1 names. Checked-in files depend on every name and field here.
#[doc(hidden)]
pub mod __v1 {
    pub use crate::compact::{Forest, Single, Tree};
    pub use crate::fast::{Buckets, Records, Wide};
    pub use crate::format::directory::{Directory, List};
    pub use crate::format::shape::Level;
    pub use crate::hash::Hash;
    pub use crate::store::{
        Aligned, Column, Found, Index, Keys, Ordered, Pool, Wider, chars, find_fingerprint, find_pooled, ints,
    };
}

#[doc(hidden)]
pub use key::find_scalar as __find_scalar;

/// What `recsplit-build` shares with the reader. It changes without notice.
#[doc(hidden)]
pub mod __writer {
    #[cfg(feature = "phf")]
    pub use crate::key::phf::digest as phf_digest;
    pub use crate::key::tuple::{digest_bytes, digest_word};
    pub use crate::mphf::header::{Header, VERSION, checksum};

    /// The facts of the format.
    pub mod format {
        pub use crate::format::*;
    }
}
