//! The keys of a table, from a list to plain data.
//!
//! ```text
//! keys and options ──choose──► a form ──build──► a Table ──emit──► source
//! ```
//!
//! `choice` does the first step and `built` the second. The last is in the crate's `emit`.

mod built;
mod choice;
mod options;

pub use built::{Form, Table};
pub use options::{Layout, Options};
