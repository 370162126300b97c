//! `rows`: the quickest form for strings on a 64-bit processor. It spends bytes for time.
//!
//! A loop over a key's bytes, or any branch on its length, is mispredicted as often as lengths vary, and one such miss
//! takes longer than all the rest of a lookup. But a short key fits a few machine words, with its length. Loads from its
//! two ends, which may overlap, read it with no branch. The same words are then both hashed and compared.
//!
//! ```text
//! "return"   first four  last four  length
//!            r e t u     t u r n    6          one row, of 9 bytes
//!
//! words * multipliers ──► index ──► rows[entry] == words
//! ```
//!
//! A table's rows have 9, 16 or 32 bytes, whichever holds most of its keys. It also keeps the plain strings, for iteration
//! and for the keys that are too long for a row. Those take a branch, and are hashed and compared whole. To ignore case,
//! a second row has the bit of each letter that lowers it.
//!
//! `direct` saves the smallest tables a load and a call, by putting the rows into the slots of the index.

mod direct;
mod lookup;

pub use direct::Direct;
pub use lookup::Rows;
