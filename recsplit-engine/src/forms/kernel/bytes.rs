//! The search of the form `bytes`: first for positions that tell the keys apart, and then for their multipliers.

use crate::boundary::Buffer;
use crate::displace::kernel::{Placed, search_wide};
use crate::format::bytes::{LENGTH, bucket_and_fraction, byte};
use crate::format::mix::salt;
use crate::keys::kernel::Strings;

/// Each takes a lookup a few instructions. Keywords need three or four.
const MOST_TERMS: usize = 8;
/// How far from either end a position may be.
const REACH: usize = 64;
/// The keys that are tried with each kind, over all its trials. Each kind is easier than the one before, and costs a few more
/// bytes or cycles.
const TRIED_KEYS: usize = 1 << 14;
/// The most keys for each bucket, and the greatest multiplier: an AVR multiplies two bytes in one step.
const KINDS: [(usize, u16); 4] = [(4, 0xff), (2, 0xff), (2, 0xffff), (1, 0xffff)];
/// For more keys it nearly always fails, and it is the slowest to fail.
const MOST_KEYS_FOR_THE_FIRST_KIND: usize = 64;

/// The sum has `len` terms, each the byte at a position times a multiplier.
#[derive(Debug, Default)]
#[repr(C)]
pub struct Sum {
    pub len: usize,
    pub positions: [i8; MOST_TERMS],
    pub multipliers: [u16; MOST_TERMS],
    pub pilots: Buffer<u8>,
    /// The row of the key in each slot.
    pub rows: Buffer<u32>,
}

/// For 1 to 256 keys.
pub fn search_sum(keys: &Strings, are_strings: bool, ignores_case: bool, sum: &mut Sum) -> bool {
    if !choose_positions(keys, are_strings, ignores_case, sum) {
        return false;
    }
    let (len, mut places, mut placed) = (keys.len(), Buffer::zeros(keys.len()), Placed::default());
    let trials = TRIED_KEYS / len;
    for trial in usize::from(len > MOST_KEYS_FOR_THE_FIRST_KIND) * trials..trials * KINDS.len() {
        let (keys_a_bucket, mask) = KINDS[trial / trials];
        let buckets = len.div_ceil(keys_a_bucket).next_power_of_two() as u32;
        for term in 0..sum.len {
            sum.multipliers[term] = salt((trial << 8 | term) as u64) as u16 & mask | 1;
        }
        for (row, place) in places.iter_mut().enumerate() {
            let mut total = 0;
            for term in 0..sum.len {
                total +=
                    byte(keys.get(row), sum.positions[term], ignores_case) * u32::from(sum.multipliers[term]);
            }
            let [bucket, fraction] = bucket_and_fraction(total);
            *place = [u32::from(bucket) & (buckets - 1), u32::from(fraction) << u8::BITS];
        }
        // With 256 steps, the low byte of each wide pilot is 0.
        if search_wide(&places, buckets, len as u32, 1 << u8::BITS, &mut placed) {
            placed.pilots.iter().for_each(|&pilot| sum.pilots.push((pilot >> u8::BITS) as u8));
            sum.rows = placed.keys;
            return true;
        }
    }
    false
}

/// Takes the position that tells the most keys apart, and again until all are. Of equal ones the nearest to an end wins.
fn choose_positions(keys: &Strings, are_strings: bool, ignores_case: bool, sum: &mut Sum) -> bool {
    // Keys that agree so far have the same class: the first of them.
    let (mut classes, mut count) = (Buffer::zeros(keys.len()), 0);
    let (mut best, mut firsts) = (Buffer::new(), Buffer::zeros(keys.len() << u8::BITS));
    while count < keys.len() && sum.len < MOST_TERMS {
        for candidate in 0..=2 * keys.longest.min(REACH) {
            let position = match candidate {
                _ if !are_strings => (candidate / 2) as i8,
                0 => LENGTH,
                _ if candidate % 2 == 1 => (candidate / 2) as i8,
                _ => -((candidate / 2) as i8),
            };
            let (finer, finer_count) = refine(keys, &classes, position, ignores_case, &mut firsts);
            if finer_count > count {
                (best, count, sum.positions[sum.len]) = (finer, finer_count, position);
            }
        }
        if best.is_empty() {
            return false;
        }
        (classes, sum.len) = (core::mem::take(&mut best), sum.len + 1);
    }
    count == keys.len()
}

/// The classes once the byte at `position` counts too, and their number. `firsts` is all zeros, before and after.
#[inline(never)]
fn refine(
    keys: &Strings,
    classes: &[u32],
    position: i8,
    ignores_case: bool,
    firsts: &mut [u32],
) -> (Buffer<u32>, usize) {
    let at = |row: usize| (classes[row] << u8::BITS | byte(keys.get(row), position, ignores_case)) as usize;
    let (mut finer, mut count) = (Buffer::zeros(keys.len()), 0);
    for (row, class) in finer.iter_mut().enumerate() {
        let first = &mut firsts[at(row)];
        if *first == 0 {
            (*first, count) = (row as u32 + 1, count + 1);
        }
        *class = *first - 1;
    }
    (0..keys.len()).for_each(|row| firsts[at(row)] = 0);
    (finer, count)
}
