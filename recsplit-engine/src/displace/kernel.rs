//! The seed searches of the `fast` layout. Each gives up after a bounded number of trials.

use crate::bits::kernel::width_of;
use crate::boundary::{Buffer, entry_points};
use crate::format::{mix, node};

entry_points! {
    fn search_wide(hashes: &[u64], keep_order: bool, leaf: &mut Seeds) -> bool;
    fn search_buckets(hashes: &mut [u64], multiplier: u64, buckets: &mut Seeds) -> bool;
}

/// What a search finds.
#[derive(Debug, Default)]
#[repr(C)]
pub struct Seeds {
    pub multiplier: u64,
    pub shift: u32,
    /// The entries by slot of a wide leaf, or else the seeds by bucket.
    pub bytes: Buffer<u8>,
    /// The keys by slot. Empty for a wide leaf that keeps their order.
    pub order: Buffer<u32>,
}

/// A wide leaf takes a byte a slot, so this is 4 KiB.
const MAX_WIDE_BITS: u32 = 12;
const WIDE_TRIALS: u32 = 1 << 15;
/// A bucket has half this many keys to this many, on average.
const KEYS_PER_BUCKET: usize = 4;
const MAX_BUCKET_KEYS: usize = 32;

/// Finds the smallest leaf that it can in which each of at most 256 hashes has its own slot.
fn search_wide(hashes: &[u64], keep_order: bool, leaf: &mut Seeds) -> bool {
    let mut taken_in_trial = [0u32; 1 << MAX_WIDE_BITS];
    let mut trial = 0;
    for bits in width_of(hashes.len() as u32 - 1).max(1)..=MAX_WIDE_BITS {
        // A trial succeeds with probability exp(-n^2 / 2m) at most.
        if hashes.len().pow(2) >> (bits + 1) > 11 {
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
            *leaf = Seeds { multiplier, shift, bytes, order };
            return true;
        }
    }
    false
}

/// Finds, from the largest bucket down, a seed that sends its keys to free slots.
fn search_buckets(hashes: &mut [u64], multiplier: u64, buckets: &mut Seeds) -> bool {
    const NONE: u32 = u32::MAX;
    let len = hashes.len() as u32;
    let bits = width_of((hashes.len() / KEYS_PER_BUCKET) as u32).max(1);
    let shift = 64 - bits;

    // Each bucket is a list through `next`.
    let mut heads = Buffer::filled(NONE, 1 << bits);
    let mut sizes = Buffer::<u32>::zeros(1 << bits);
    let mut next = Buffer::filled(NONE, hashes.len());
    let mut largest = 0;
    for (key, hash) in hashes.iter_mut().enumerate() {
        let bucket = mix::wide_slot(*hash, multiplier, shift);
        *hash = hash.wrapping_mul(multiplier);
        next[key] = core::mem::replace(&mut heads[bucket], key as u32);
        sizes[bucket] += 1;
        largest = largest.max(sizes[bucket] as usize);
    }
    if largest > MAX_BUCKET_KEYS {
        return false;
    }

    let mut taken = Buffer::zeros(hashes.len().div_ceil(64));
    let mut bytes = Buffer::zeros(4 << bits);
    let mut order = Buffer::zeros(hashes.len());
    let mut members = [0; MAX_BUCKET_KEYS];
    for size in (1..largest + 1).rev() {
        for bucket in (0..sizes.len()).filter(|&bucket| sizes[bucket] as usize == size) {
            let mut key = heads[bucket] as usize;
            for member in &mut members[..size] {
                (*member, key) = (hashes[key], next[key] as usize);
            }
            let Some(seed) = place(&members[..size], len, &mut taken) else {
                return false;
            };
            bytes[4 * bucket..][..4].copy_from_slice(&seed.to_le_bytes());
            let mut key = heads[bucket];
            while key != NONE {
                order[mix::bucket_slot(hashes[key as usize], seed, len) as usize] = key;
                key = next[key as usize];
            }
        }
    }
    *buckets = Seeds { multiplier, shift, bytes, order };
    true
}

#[inline(never)]
fn place(members: &[u64], len: u32, taken: &mut [u64]) -> Option<u32> {
    if (1..members.len()).any(|at| members[..at].contains(&members[at])) {
        return None;
    }
    // The last key needs `len` trials on average.
    for trial in 0..len.saturating_mul(32).saturating_add(1 << 16) {
        let seed = node::multiplier(trial, 0);
        let cell = |hash: u64| {
            let slot = mix::bucket_slot(hash, seed, len);
            (slot as usize / 64, 1 << (slot % 64))
        };
        let mut placed = 0;
        while let Some(&hash) = members.get(placed) {
            let (word, bit) = cell(hash);
            if taken[word] & bit != 0 {
                break;
            }
            taken[word] |= bit;
            placed += 1;
        }
        if placed == members.len() {
            return Some(seed);
        }
        for &hash in &members[..placed] {
            let (word, bit) = cell(hash);
            taken[word] &= !bit;
        }
    }
    None
}
