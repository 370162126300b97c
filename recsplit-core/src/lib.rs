//! The run time of [`recsplit`](https://docs.rs/recsplit): keys, signatures, bit layouts, lookup and
//! the table types. It needs neither `std` nor `alloc`.
//!
//! Depend on `recsplit`, which re-exports everything public here.

#![no_std]

mod bits;
mod consensus;
mod displace;
mod forms;
mod hash;
mod index;
mod key;
mod mphf;
mod peel;
mod ranges;
mod recsplit;
mod store;
mod sweep;
mod table;

use recsplit_format as format;

#[cfg(feature = "phf")]
pub use key::phf::Phf;
pub use key::{Key, countable::RangeKey};
pub use mphf::{LoadError, Mphf, MphfKey};
pub use table::approx::{ApproxMap, ApproxSet, PackedApproxMap};
pub use table::map::{Map, OrderedMap};
pub use table::packed::PackedMap;
pub use table::ranges::{PackedRangeMap, RangeMap, RangeSet};
pub use table::set::{OrderedSet, Set};
pub use table::str_list::StrList;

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

/// [`RangeMap`], [`PackedRangeMap`] and their iterators.
pub mod range_map {
    pub use crate::table::ranges::{Entries, PackedEntries, PackedRangeMap, RangeMap};
}

/// [`RangeSet`] and its iterator.
pub mod range_set {
    pub use crate::table::ranges::{Iter, RangeSet};
}

/// [`StrList`] and its iterator.
pub mod str_list {
    pub use crate::table::str_list::{Iter, StrList};
}

#[doc(hidden)]
pub mod v1;
#[doc(hidden)]
pub mod v2;
#[doc(hidden)]
pub mod v3;

/// What only the macros of this release name.
#[doc(hidden)]
pub mod __macros {
    pub use crate::forms::Keys;
    pub use crate::forms::constants::{Kept, Searched, Slots, search};
    pub use crate::key::countable::word;
    pub use crate::key::fit::same_bytes;
    pub use crate::key::pattern::{AsBytes, AsScalar, Matched, diverge, find_scalar, like, never};
    pub use crate::key::tuple::TupleField;
    pub use crate::ranges::Runs;
}

/// What the reader of map files, in `recsplit`, is made of. It changes without notice.
#[doc(hidden)]
pub mod __map_file {
    pub use crate::bits::prefetch;
    pub use crate::hash::{Hash, long_signature};
    pub use crate::index::Index;
    pub use crate::mphf::envelope::{CHECKSUM_LEN, Checksum, Contents, open, trim, write_prefix};
    pub use crate::mphf::{Fields, trees::TreesHeader, write_numbers};
    pub use crate::store::compare::same;
    pub use crate::sweep::Sweep;
    pub use recsplit_format as format;
}

/// What the builders share with the reader. It changes without notice.
#[doc(hidden)]
pub mod __writer {
    pub use crate::bits::field;
    pub use crate::forms::constants::sizes as constants;
    pub use crate::forms::dense::most_numbers as most_dense_numbers;
    pub use crate::hash::{Hash, long_signature};
    pub use crate::index::Index;
    #[cfg(feature = "phf")]
    pub use crate::key::phf::digest as phf_digest;
    pub use crate::key::tuple::{digest_bytes, digest_word};
    pub use crate::mphf::envelope::{CHECKSUM_LEN, checksum, checksum_of_pieces};
    pub use crate::mphf::shards::{Shard, ShardsHeader, Shared};
    pub use crate::mphf::{Description, Method, describe, parts::PartsHeader, trees::TreesHeader};
    pub use crate::mphf::{KeyType, Notation, take_number, write_numbers};
    pub use crate::recsplit::bucket_start;
    pub use crate::store::section;
    pub use crate::sweep::Sweep;
}
