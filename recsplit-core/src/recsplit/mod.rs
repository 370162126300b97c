//! RecSplit, after Esposito, Mueller Graf and Vigna: the index of the `compact` layout, and `Algorithm::RecSplit`.
//!
//! Try enough seeds, and one will hash a few keys to different slots. That seed is then all that must be stored. But
//! the trials grow exponentially with the keys, so the keys are first cut down. A signature chooses a bucket of about
//! 100. In the bucket, a seed splits the keys into children of fixed sizes, and so on down to leaves of at most 8,
//! whose seeds give each key a slot. These sizes are the defaults of bare
//! functions. Tables are `shallow`.
//!
//! ```text
//!                      100                 a key's index is its bucket's first slot,
//!               96             4
//!      32       32       32                plus the slots of the children to the left of its path,
//!   8 8 8 8  8 8 8 8  8 8 8 8              plus its slot in its leaf
//! ```
//!
//! A tree's shape follows from its size alone, so it is stored as its seeds in preorder, with no pointers. Each seed is
//! a Golomb-Rice code: its low bits in a width that the node's size decides, and the rest in unary. A whole child
//! therefore has a known number of fixed bits and of unary ones. A lookup skips it by one subtraction and one count of
//! ones.
//!
//! ```text
//! the array   | 32 zeros | bucket 0 | bucket 1 | ... | the directory: each bucket's first slot and first bit |
//!
//! a bucket    | 1 0001 00 | 1 1 |      unary parts of the root and two leaves, forward; fixed parts, backward
//! ```
//!
//! Such trees take 1.8 bits a key, where no function can take under 1.44. A lookup reads the directory, and then one
//! code for each level, each of which must wait for the one above. That makes it about ten times slower than
//! Displace's.
//!
//! It departs from the paper in four ways:
//!
//! - Above the two aggregation levels, a left child is the largest power-of-two multiple of the unit, not the one
//!   nearest a half. Every level then has one unit, and a tree's shape is a few bytes a level, not a table by size.
//! - Fixed parts run backward from a bucket's end, so no table gives their length, and the last unary code needs no
//!   closing bit.
//! - That bit pays for the directory, a double Elias-Fano list, to have one sample in 16. Each is stored as its distance
//!   from a straight line.
//! - Sizes count slots, not keys, so the same reader serves functions with spare slots or with several keys to a slot.
//!
//! `directory` finds the bucket, `tree` walks it, and `forest` joins the two. `shallow`, `usual` and `batch` are quicker ways to
//! do the same. The `recsplit` module of `recsplit-engine` explains the search.
#![allow(missing_docs)]

mod batch;
mod directory;
mod forest;
mod shallow;
mod tree;
mod usual;

pub use batch::{BATCH, indices};
pub use directory::bucket_start;
pub use forest::{Forest, Single};
pub use shallow::Shallow;
pub use tree::Tree;
pub use usual::{Usual, is_usual};
