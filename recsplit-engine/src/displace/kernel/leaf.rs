//! The search for one multiplier that gives each of a few keys its own slot.
//!
//! With `n` keys and `m` slots, each of about `n^2 / 2` pairs collides once in `m`. So a multiplier works with a chance
//! of about `exp(-n^2 / 2m)`, and the slots must grow with the square of the keys. The search tries each power of two
//! in turn.

use crate::bits::kernel::width_of;
use crate::boundary::Buffer;
use crate::format::mix;

#[derive(Debug, Default)]
#[repr(C)]
pub struct Leaf {
    pub multiplier: u64,
    pub shift: u32,
    /// The entries by slot.
    pub bytes: Buffer<u8>,
    /// The keys by slot. Empty if it keeps their order.
    pub order: Buffer<u32>,
}

/// A wide leaf takes a byte a slot, so this is 4 KiB.
const MAX_WIDE_BITS: u32 = 12;
/// The multipliers that are tried for each size. 256 keys in 4,096 slots need about `e^8`, or 3,000.
const WIDE_TRIALS: u32 = 1 << 15;
/// A size is skipped if `n^2 / 2m`, rounded down, is over this. It would take about `e^12` trials or more, which is
/// five times `WIDE_TRIALS`.
const MOST_COLLISIONS: usize = 11;

/// Finds the smallest leaf that it can in which each of at most 256 hashes has its own slot.
pub fn search_leaf(hashes: &[u64], keep_order: bool, leaf: &mut Leaf) -> bool {
    let mut taken_in_trial = [0u32; 1 << MAX_WIDE_BITS];
    let mut trial = 0;
    for bits in width_of(hashes.len() as u32 - 1).max(1)..=MAX_WIDE_BITS {
        if hashes.len().pow(2) >> (bits + 1) > MOST_COLLISIONS {
            continue;
        }
        let shift = 64 - bits;
        for _ in 0..WIDE_TRIALS {
            trial += 1;
            let multiplier = mix::salt(trial as u64) | 1;
            let is_free = |&hash: &u64| {
                let slot = mix::wide_slot(hash, multiplier, shift) % (1 << MAX_WIDE_BITS);
                core::mem::replace(&mut taken_in_trial[slot], trial) != trial
            };
            if !hashes.iter().all(is_free) {
                continue;
            }
            let mut bytes = Buffer::zeros(1 << bits);
            for (entry, &hash) in hashes.iter().enumerate() {
                bytes[mix::wide_slot(hash, multiplier, shift)] = entry as u8;
            }
            let mut order = Buffer::new();
            for (entry, taken) in bytes.iter_mut().zip(taken_in_trial) {
                if taken == trial && !keep_order {
                    order.push(core::mem::replace(entry, order.len() as u8).into());
                }
            }
            *leaf = Leaf { multiplier, shift, bytes, order };
            return true;
        }
    }
    false
}
