//! Static lookup tables, built at compile time with minimal perfect hashing.
//!
//! By default a table gets a `fast` index: one multiplication, a plain array, or hash and displace, depending on its
//! keys. `compact` tables, and by default those that store no keys, use RecSplit, which is slower and takes about 2 bits a key.
//!
//! ```
//! # #[cfg(feature = "macros")] {
//! use recsplit::{Map, recsplit_map};
//!
//! static COLORS: Map<&str, u32> = recsplit_map! {
//!     "red" => 0xff0000,
//!     "grey" | "gray" => 0x808080,
//! };
//!
//! assert_eq!(COLORS.get("gray"), Some(&0x808080));
//! assert_eq!(COLORS.get("green"), None);
//! # }
//! ```
//!
//! Nothing is built at run time, and a lookup needs neither `std` nor an allocator.
//!
//! | you have | use |
//! |---|---|
//! | keys with constant values | [`Map`], [`OrderedMap`] |
//! | keys alone | [`Set`], [`OrderedSet`] |
//! | ranges of integers or of `char`s | [`RangeMap`], [`RangeSet`], [`PackedRangeMap`] |
//! | a `match` on many literals | `recsplit_match!` |
//! | an enum of keywords | `#[derive(Keywords)]` |
//! | a data file | [`PackedMap`] or [`Set`], from [`recsplit-build`](https://docs.rs/recsplit-build) |
//! | no room for the keys | [`ApproxMap`], [`ApproxSet`] |
//! | keys and values that are shipped apart from the program | [`MapFile`] |
//! | keys known only at run time | [`Mphf`] |
//!
//! # Options
//!
//! Each macro may start with `#![recsplit(...)]`:
//!
//! | option | meaning |
//! |---|---|
//! | `ignore_ascii_case` | A to Z match a to z, in lookups and in the check for duplicates |
//! | `layout = fast` | a quick lookup in few bytes; the default for tables that store their keys |
//! | `layout = fastest` | as `fast`, but up to 65,536 short strings spend some 20 bytes each on a quicker lookup |
//! | `layout = compact` | the smallest index, which is RecSplit; the default for approximate tables |
//! | `leaf_size = 8` | for `compact`, from 2 to 24: more is smaller, and much slower to build |
//! | `bucket_size = 100` | for `compact`, from 1 to 2,000: more is smaller, and slower to query; with neither option, the table's size chooses both |
//! | `allow_slow` | wait for a search of minutes, in place of an error with its estimate |
//! | `link_section = ".name"` | place the index, string keys and fingerprints in that section |
//! | `fingerprint_bits = 8` | for the approximate tables, from 0 to 32 |
//! | `duplicates = keep_first` | of equal keys, or where ranges overlap, the first wins; or `keep_last` |
//!
//! Of the others, a range table takes only `layout` and `link_section`.
//!
//! # Features
//!
//! | feature | adds |
//! |---|---|
//! | `macros` (default) | the macros; generated files do not need it |
//! | `serde` | `Serialize` for the tables that store their keys |
//! | `phf` | keys that implement `phf_shared::PhfHash`, from `build.rs` |

#![no_std]

mod generated;
#[cfg(feature = "macros")]
mod keyword_error;
#[cfg(feature = "macros")]
mod macros;
mod map_file;

#[cfg(feature = "macros")]
pub use keyword_error::ParseKeywordError;
pub use map_file::MapFile;
#[cfg(feature = "phf")]
pub use recsplit_core::Phf;
pub use recsplit_core::{
    ApproxMap, ApproxSet, Key, LoadError, Map, Mphf, MphfKey, OrderedMap, OrderedSet, PackedApproxMap,
    PackedMap, PackedRangeMap, RangeKey, RangeMap, RangeSet, Set, StrList, map, ordered_map, ordered_set,
    packed_map, range_map, range_set, set, str_list,
};

/// Gives an enum a perfect hash from strings to its variants.
///
/// The enum gets these items, or only those that `items(...)` lists. They are as visible as the enum, unless
/// `visibility` says otherwise.
///
/// | item | by default |
/// |---|---|
/// | `fn from_keyword(&str) -> Option<Self>` | yes |
/// | `fn from_keyword_bytes(&[u8]) -> Option<Self>` | no |
/// | `const fn as_str(&self) -> &'static str` | yes |
/// | `const VARIANTS: &[Self]` | yes |
///
/// | `#[recsplit(...)]` on | takes |
/// |---|---|
/// | the enum | `rename_all = "..."`, `derive(...)`, `items(...)`, `visibility = pub(crate)`, `crate = path` and the [options](crate#options) |
/// | a variant | `rename = "..."`, and either `skip` or any number of `alias = "..."` |
///
/// A variant with `skip` may have fields. It is never found and is not in `VARIANTS`, but has a name.
///
/// `derive` takes any of `FromStr`, `TryFromStr` and `TryFromBytes`, whose error is [`ParseKeywordError`], `Display`,
/// `AsRef`, for `AsRef<str>`, and `IntoStaticStr`, which turns a variant or a reference to one into its name.
///
/// The styles of `rename_all` are `lowercase`, `UPPERCASE`, `PascalCase`, `camelCase`, `snake_case`,
/// `SCREAMING_SNAKE_CASE`, `kebab-case` and `SCREAMING-KEBAB-CASE`. A word ends at `_`, and before a capital
/// that follows anything but a capital, or that a small letter follows: `HTTPServer` gives `http_server`, and
/// `UTF16LE` gives `utf16_le`.
///
/// ```
/// #[derive(recsplit::Keywords, Debug, PartialEq)]
/// #[recsplit(rename_all = "snake_case", ignore_ascii_case)]
/// enum Sql {
///     Select,
///     CurrentDate,
///     #[recsplit(rename = "temporary", alias = "temp")]
///     Scratch,
/// }
///
/// assert_eq!(Sql::from_keyword("CURRENT_DATE"), Some(Sql::CurrentDate));
/// assert_eq!(Sql::from_keyword("temp"), Some(Sql::Scratch));
/// assert_eq!(Sql::Scratch.as_str(), "temporary");
/// assert_eq!(Sql::VARIANTS.len(), 3);
/// ```
#[cfg(feature = "macros")]
pub use recsplit_macros::Keywords;

/// What generated code of format 1 names.
#[doc(hidden)]
pub mod __v1 {
    pub use crate::__placed as placed;
    pub use recsplit_core::v1::*;
}

/// What generated code of format 2 names.
#[doc(hidden)]
pub mod __v2 {
    pub use crate::__placed as placed;
    pub use recsplit_core::v2::*;
}

/// What generated code of format 3 names.
#[doc(hidden)]
pub mod __v3 {
    pub use crate::__placed as placed;
    pub use recsplit_core::v3::*;
}

#[doc(hidden)]
pub use recsplit_core::__writer::section as __section;

/// What the builder of map files shares with their reader. It changes without notice.
#[doc(hidden)]
pub mod __map_file {
    pub use crate::map_file::header::{Hashed, Hasher, Header, VERSION};
    pub use crate::map_file::shard::Record;
}

/// What only the macros of this release name.
#[cfg(feature = "macros")]
#[doc(hidden)]
pub mod __macros {
    pub use recsplit_core::__macros::*;
    pub use recsplit_macros::{EnabledKeys, EnabledRanges, dispatch, table};
}
