//! `words`: a few short strings, such as a language's keywords.
//!
//! A loop over a key's bytes, or any branch on its length, is mispredicted as often as lengths vary, and one such miss
//! takes longer than all the rest of a lookup. But a key of up to 15 bytes fits two machine words, with its length. Loads
//! from its two ends, which may overlap, read it with no branch. The same two words are then both hashed and compared.
//!
//! ```text
//! "return"   first four  last four  length
//!            r e t u     t u r n    6          one record, of 9 bytes
//!
//! words ──► sum * multiplier ──► slots[top bits] ──► records[entry] == words
//! ```
//!
//! The table stores each key as such a record: 9 bytes if none has over 8, or else 16. It also keeps the plain strings,
//! for iteration. A longer key has a record that points to its bytes, and takes a branch to compare those. Where
//! such keys are common, they too are hashed by their ends, unless two of one length have the same. To ignore case, a
//! second record has the bit of each letter that lowers it.
//!
//! `direct` saves one more load for the smallest tables, by putting the records into the slots themselves.

mod direct;
mod lookup;
mod records;

pub use direct::Direct;
pub use lookup::{
    FindLong, LongKeys, find_by_ends, find_in_8, find_in_15, find_in_any, find_long, find_or, find_record,
};
pub use records::Records;
