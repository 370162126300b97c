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

/// So many that a multiplier works once in `e^5.5` trials at worst. Over 1,024 of them are not worth their room.
pub const fn direct_slots(keys: usize) -> usize {
    let slots = (keys * keys / 11 + keys / 4 + 2).next_power_of_two();
    if slots <= 1024 { slots } else { 0 }
}
