//! `by_length`: the quick form for many strings, or for long ones.
//!
//! In a large table a lookup's time is its cache misses. A pool costs three in a row: the pilot, the offsets, the string.
//! Records would cost 16 more bytes a key. But a query's length is known at once, and only keys of that length can match.
//! So each length is a part with pilots of its own, and its strings lie together in the order of their slots.
//!
//! ```text
//! parts[len]   pilots    strings
//! 2            ▪▪        if do in as
//! 3            ▪▪▪       for let mod use mut ref        slot i starts at i * 3
//! ```
//!
//! The slot gives the string's place by one multiplication, so only the pilot and the string are loaded. The hash need
//! only tell keys of one length apart, for which the two ends of a key of up to 16 bytes are all of it. Lengths are never
//! compared. It takes 3 bits a key, and 32 bytes for each length.
//!
//! `short` reads keys of up to 16 bytes with no branch, and `table` has the longer ones.

mod short;
mod table;

pub use table::ByLength;
