//! The builder of map files. The `map_file` module of `recsplit` explains their bytes.
//!
//! Each pair goes to one of 256 piles by the top bits of its hash. Once the pairs are counted, the number of shards is known.
//! A shard is then some neighbouring piles, or else each pile is shared out again by the next bits. So the builder
//! never holds more than a few shards, whatever the size of the file.
//!
//! ```text
//! pairs ──► piles ──► for each shard: read its keys, lay it out, read it again and put each entry in its place ──► draft
//! ```
//!
//! | module | job |
//! |---|---|
//! | `pairs` | the piles |
//! | `layout` | a shard's function and locators |
//! | `image` | the file, which several threads write |
//! | `shards` | the steps above, within the budget |
//! | `writer` | another hash if one fails |

mod builder;
mod image;
mod layout;
mod options;
mod pairs;
mod shards;
mod writer;

pub use builder::MapFileBuilder;
#[cfg(feature = "cli")]
pub use {options::Options, writer::Writer};
