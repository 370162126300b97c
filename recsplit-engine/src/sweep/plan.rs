//! How many slots, parts and buckets some keys get.

use crate::parts;

/// A part has 131,072 to 262,144 keys on average. Its ends bump some 200 keys more, which is about 0.01 bits a key. Larger
/// parts would not fit the least memory budget.
const LEAST_PART: u32 = 1 << 17;
/// Keys in a hundred buckets. For a bare function, that is 1.93 bits a key, and one key in 100 is bumped. The fewest bits
/// would be near 450, but each bumped key slows lookups down.
const LOAD: u64 = 441;
/// A table takes 0.06 bits a key more, to bump half as many.
const LOAD_OF_A_TABLE: u64 = 415;

/// What all parts share.
#[derive(Clone, Copy, Debug)]
pub struct Plan {
    /// A shard may have more or fewer.
    pub(super) keys: u32,
    /// It is odd, so that multiplying by it loses no bit of a signature.
    pub(super) slots: u32,
    pub(super) parts: u32,
    /// Of one part.
    pub(super) buckets: u32,
}

impl Plan {
    /// For a bare function.
    pub fn new(keys: u32) -> Self {
        Self::with_load(keys, LOAD)
    }

    pub(super) fn for_a_table(keys: u32) -> Self {
        Self::with_load(keys, LOAD_OF_A_TABLE)
    }

    fn with_load(keys: u32, load: u64) -> Self {
        let parts = parts::count(keys, LEAST_PART);
        Self { keys, slots: keys | 1, parts, buckets: (u64::from(keys / parts) * 100 / load) as u32 + 1 }
    }
}
