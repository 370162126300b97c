//! The search for pilots of 16 bits, which are XORed into a key's fraction of the slots.
//!
//! A bucket's first key can then be sent to any free slot, and takes the others along. The buckets go from the largest
//! down, so the hard ones meet an empty table, and a single key always finds a place. Nothing need be evicted.

use crate::boundary::Buffer;
use crate::format::mix::{reduce, salt};
use crate::format::pilot::{bucket_and_fraction, wide_pilot_slot};

/// It ends a bucket's keys, and marks a free slot.
const NO_KEY: u32 = u32::MAX;
/// A larger bucket shows that the hash does not suit the keys.
const LARGEST_BUCKET: u32 = 24;

#[derive(Debug, Default)]
#[repr(C)]
pub struct Placed {
    pub pilots: Buffer<u16>,
    /// The key in each slot.
    pub keys: Buffer<u32>,
}

/// With as many slots as hashes.
pub fn search_wide_pilots(hashes: &[u64], bucket_bits: u32, placed: &mut Placed) -> bool {
    let (mut places, slots) = (Buffer::zeros(hashes.len()), hashes.len() as u32);
    for (place, &hash) in places.iter_mut().zip(hashes) {
        let (bucket, fraction) = bucket_and_fraction(hash, bucket_bits);
        *place = [bucket as u32, fraction.into()];
    }
    search_wide(&places, 1 << bucket_bits, slots, slots, placed)
}

/// Each key has its bucket and its fraction. A bucket's first key tries `steps` evenly spaced fractions, one for each slot at least.
#[inline(never)]
pub fn search_wide(places: &[[u32; 2]], buckets: u32, slots: u32, steps: u32, placed: &mut Placed) -> bool {
    let (mut sizes, mut firsts) =
        (Buffer::<u32>::zeros(buckets as usize), Buffer::filled(NO_KEY, buckets as usize));
    let (mut nexts, mut largest) = (Buffer::zeros(places.len()), 0);
    for (key, &[bucket, fraction]) in places.iter().enumerate() {
        // The least fraction comes first, so that the keys' order leaves no trace.
        let first = firsts[bucket as usize] as usize;
        let is_later = places.get(first).is_some_and(|place| place[1] < fraction);
        let link = if is_later { &mut nexts[first] } else { &mut firsts[bucket as usize] };
        nexts[key] = core::mem::replace(link, key as u32);
        sizes[bucket as usize] += 1;
        largest = largest.max(sizes[bucket as usize]);
    }
    *placed =
        Placed { pilots: Buffer::zeros(buckets as usize), keys: Buffer::filled(NO_KEY, slots as usize) };
    let mut cursor = 0;
    while (1..=LARGEST_BUCKET).contains(&largest) {
        for bucket in (0..sizes.len()).filter(|&bucket| sizes[bucket] == largest) {
            // Keys that come together need the free slots to stay scattered.
            if largest > 1 {
                cursor = reduce(salt(bucket as u64), steps);
            }
            let (first, start) = (firsts[bucket], cursor);
            loop {
                cursor = if cursor + 1 == steps { 0 } else { cursor + 1 };
                placed.pilots[bucket] =
                    ((cursor << u16::BITS).div_ceil(steps) ^ places[first as usize][1]) as u16;
                if place(places, &nexts, first, placed.pilots[bucket], &mut placed.keys) {
                    break;
                } else if cursor == start {
                    return false;
                }
            }
        }
        largest -= 1;
    }
    largest == 0
}

/// Places `key` and those after it in its bucket, or none of them.
fn place(places: &[[u32; 2]], nexts: &[u32], key: u32, pilot: u16, keys: &mut [u32]) -> bool {
    let Some(&[_, fraction]) = places.get(key as usize) else { return true };
    let slot = wide_pilot_slot(fraction as u16, pilot, keys.len() as u32);
    if keys.get(slot) != Some(&NO_KEY) {
        return false;
    }
    keys[slot] = key;
    let fits = place(places, nexts, nexts[key as usize], pilot, keys);
    if !fits {
        keys[slot] = NO_KEY;
    }
    fits
}
