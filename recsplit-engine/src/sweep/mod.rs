//! The search for the seeds of a sweep. The `sweep` module of `recsplit-core` explains the lookup and the bytes.
//!
//! Neighbouring buckets compete for the same slots, so they are placed from left to right. The slots behind are then nearly
//! all taken, those ahead are free, and between them lies a slope about as long as a slice.
//!
//! ```text
//! taken   ##########.#########.###.##.#.##..#..#....#.......
//!                   ▲         |<──── the next bucket's slices ────>|
//!                 a hole
//! ```
//!
//! A free slot on the left is about to be left behind as a hole. So of the seeds that fit, a bucket takes the one with the
//! lowest *cost*, which is the sum of the logarithms of its keys' offsets. A large bucket seldom fits, so it goes early,
//! when its slices are still empty. A small one goes late, and fills what is left. Nothing is ever undone: a bucket that does not fit
//! is bumped.
//!
//! Each part is swept alone into its own share of the slots, and its bumped keys get pilots as in Displace. `plan` has the
//! sizes, `search` solves a part with the `kernel`, `join` makes one function of the parts, and `table` does all that for a table.

mod join;
mod kernel;
mod plan;
mod search;
mod table;
#[cfg(test)]
mod tests;

pub use plan::Plan;
pub use search::solver;
pub use table::Sweep;
