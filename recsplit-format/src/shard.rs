//! A function in shards: each is an ordinary function, whose keys are long signatures of 128 bits.

pub const MAX_KEYS: u64 = 1 << 40;

#[inline(always)]
pub const fn shard(signature: u128, shards: u32) -> u32 {
    super::mix::reduce((signature >> 64) as u64, shards)
}
