//! Vector lanes, for the searches that try many seeds at once.
//!
//! Each lane holds one of 16 or 32 consecutive seeds, and the keys pass by one at a time. No lane then needs another's
//! result, and a node of four keys fills the vector as well as one of hundreds. The lowest lane that works wins, as it
//! would in a plain loop, so every back end gives the same bytes.
//!
//! A search is written once over `Lanes`, and `Backend` chooses the instruction set at run time.

pub(crate) mod kernel;

pub use kernel::Backend;
