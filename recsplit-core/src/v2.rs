//! What generated code of format 2 names. Checked-in files depend on every name and field here.

pub use crate::bits::Filled;
pub use crate::displace::{Parts, Pilots, WideLeaf as Wide};
pub use crate::format::directory::{Directory, List};
pub use crate::format::{group::Group, shape::Level};
pub use crate::forms::{
    ByLength, Direct, Filter, Keys, LongKeys, Part, Records, find_by_one_hash, find_fingerprint, find_pooled,
};
pub use crate::hash::Hash;
pub use crate::index::Index;
pub use crate::key::fit::holding;
pub use crate::ranges::{EliasFano, Runs, Trie};
pub use crate::recsplit::{Forest, Shallow, Single, Tree};
pub use crate::store::{
    Aligned, Ascii, Blob, Column, Numbers as Wider, Places, Pool, Strings, Text, chars, ints,
};
pub use crate::store::{Found, Grouped, Ordered};
// In edition 2015, `::core` is not there.
pub use core::{assert, include_bytes, include_str, option::Option};
