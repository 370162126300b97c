//! `constants`: a table with keys such as `STATUS + 1`, whose values a macro cannot see.
//!
//! Only the compiler knows them, so it runs the search itself, as a `const fn`. Its interpreter is thousands of times
//! slower than a processor, and can neither allocate nor move a value that is not `Copy`. So this form has spare slots,
//! which make the search short, and arrays whose sizes follow from the number of keys alone. Keys and values stay in
//! the order in which they were written, and each slot names its entry.
//!
//! ```text
//! key ──► two words ──► hash ──► pilots[bucket] ──► entries[slot] ──► records[entry] == the words
//! ```
//!
//! A string's words are its record, which is a row of the form `rows`. An integer is compared with the key itself. Integers that
//! lie close together get the form `dense` instead, in the same array of entries, and a few short strings
//! get `direct` slots.
//!
//! This is the one form that the engine does not build, and that no generated file holds. `sizes` tells the macros how
//! large the arrays are, `search` fills them with the help of `reading` and `pilots`, and `lookup` reads them. `kept` comes first, if keys
//! may repeat.

mod direct;
mod duplicate;
mod kept;
mod lookup;
mod pilots;
mod reading;
mod search;
pub mod sizes;

pub use direct::Slots;
pub use kept::Kept;
pub use lookup::Constants;
pub use search::{Searched, search};
