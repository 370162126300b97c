//! The search for a RecSplit function. The `recsplit` module of `recsplit-core` explains the trees and their bytes.
//!
//! Each node tries the seeds 0, 1, 2... and keeps the first that works: for a split, one that sends exactly the wanted
//! number of keys to each child; for a leaf, one that gives each key its own slot. Seeds act like independent random
//! functions. So if one works with a chance of `p`, the search takes about `1 / p` trials, and the seed that it finds
//! has about `log2(1 / p)` bits.
//!
//! ```text
//! node                      trials    bits
//! 96 keys into 3 * 32          117     6.9     once
//! 32 keys into 4 * 8           185     7.5     3 times
//! a leaf of 8                  416     8.7     12 times: in all 133.9 bits, and 5,700 trials
//!
//! one leaf of 96             2^134   133.9
//! ```
//!
//! That the two totals of bits agree is why splitting works. The chances of a tree's nodes multiply to `n! / n^n`,
//! whatever its shape, and that is the chance of a single leaf of all `n` keys. So the bits stay near `log2(e)`, or
//! 1.44 a key, while the trials are added instead of multiplied.
//!
//! What splitting does cost is the codes: each takes about two bits more than `log2(1 / p)`. Larger leaves mean fewer
//! codes, but one more key in a leaf takes up to `e` times the trials. Larger buckets mean a smaller directory, but
//! more levels for a lookup to walk. Those are the two parameters, `leaf_size` and `bucket_size`.
//!
//! Nearly all trials fail, so the search makes them cheap. It tries 16 or 32 seeds at once in vector lanes, and in a
//! large leaf it tests several rotations for each seed that it hashes; `kernel/search` has both.
//!
//! `plan` fixes the shape and the widths of the codes before it sees any key, from the chances in `odds`. `estimate`
//! says how long the search will take. `solve` runs it in tasks, and merges their codes under one directory.

pub(crate) mod estimate;
pub(crate) mod kernel;
mod plan;
pub(crate) mod solve;

pub use plan::{MOST_KEYS_FOR_ONE_TREE, Parameters, Plan};
pub use solve::{Function, Solver, Surveyed};
