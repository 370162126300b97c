//! The sizes of the arrays, which a macro must write as numbers.

use crate::forms::dense;

/// The compiler takes some seconds for this many, and stays well within the steps that it allows a constant.
pub const MOST_KEYS: usize = 10_000;

pub const fn buckets(keys: usize) -> usize {
    keys.div_ceil(2).next_power_of_two()
}

/// A quarter more than the keys at least, and as many as `dense` could need.
pub const fn slots(keys: usize) -> usize {
    let (spare, dense) = (keys + keys / 4, dense::most_numbers(keys) + 1);
    if spare > dense { spare } else { dense }.next_power_of_two()
}
