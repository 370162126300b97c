//! `dense`: integers that lie close together, such as opcodes or status codes.
//!
//! They need no hash. An array has a place for every number from the least key to the greatest, with the entry of that
//! key, or with all ones if the number is no key. One more such place ends it, and stands for every number outside.
//!
//! ```text
//! key      200  201  202  203  204  any other
//! entries    0    1 ffff ffff    2  ffff
//! ```
//!
//! A lookup is a subtraction, a minimum and one load. It compares no key: `ffff` is beyond every table's entries, so the
//! bounds check that fetches the value also finds the miss. Each number costs two bytes, so the gaps must be few.

use crate::bits::Filled;
use crate::store::Found;

/// The place of a number that is no key.
pub const NO_KEY: [u8; 2] = [u8::MAX; 2];

/// The most numbers, from the least key to the greatest, for which this form is worth its two bytes each.
pub const fn most_numbers(keys: usize) -> usize {
    // At most 8 bytes a key, and 32 more so that the smallest tables qualify.
    let by_key = 4 * keys + 16;
    // At most 2,000 bytes more than one a key. A span is no shorter than its keys, so they are fewer than 2,000.
    let in_all = keys / 2 + 1000;
    if by_key < in_all { by_key } else { in_all }
}

#[derive(Clone, Copy, Debug)]
pub struct Dense {
    pub least: u64,
    pub entries: Filled<'static, [u8; 2]>,
}

impl Dense {
    #[inline(always)]
    pub const fn find(&self, word: u64) -> Found {
        Found {
            entry: u16::from_le_bytes(*self.entries.clamped(word.wrapping_sub(self.least))) as usize,
            hit: true,
        }
    }
}
