//! How any algorithm's search is shared out among threads, files and machines.
//!
//! A signature's top bits choose its bucket, and each bucket is solved alone. (For an algorithm that works in parts, a
//! whole part counts as one bucket here.) So consecutive buckets make a *task* that needs nothing from the others. To
//! spare each task a look at all signatures, they are first sorted by their *prefix*, the top 8 bits or fewer.
//!
//! ```text
//! prefixes  |           0           |           1           |
//! tasks     |     0     |     1     |     2     |     3     |
//! buckets   | 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 |10 |11 |
//! ```
//!
//! The results are joined in the order of the buckets, so the bytes do not depend on how the tasks are cut.

pub(crate) mod kernel;
mod schedule;

pub use kernel::{Goal, Solved, optimised::scatter};
pub use schedule::{
    Each, Failure, MAX_KEYS, MAX_PREFIXES, Resources, Schedule, Solve, Task, each_of, solve_all,
    solve_in_memory, solve_in_order,
};
