//! The builder of bare functions, for keys known only at run time.
//!
//! The engine solves a task from that task's signatures alone. So the ways to build differ only in where the signatures
//! wait, and all give the same bytes.
//!
//! | module | the signatures wait | the keys are read |
//! |---|---|---|
//! | `memory` | in memory | from a slice |
//! | `spill` | in temporary files | once |
//! | `rescan` | nowhere: each scan keeps those of a few tasks | many times |
//! | `steps` | in streams between machines | once to count them, and once to sign them |
//!
//! `attempts` tries another hash when one fails, and `sieving` solves as many tasks at a time as fit a budget.

mod attempts;
mod builder;
pub mod memory;
pub mod rescan;
mod settings;
mod sieving;
pub mod spill;
#[cfg(feature = "cli")]
pub mod steps;
mod task_bytes;

pub use attempts::{Naming, refuse_duplicate};
pub use builder::MphfBuilder;
pub use settings::Settings;
