//! The search of the form `bytes`: first for positions that tell the keys apart, and then for their multipliers.

use crate::boundary::Buffer;
use crate::displace::kernel::{NO_KEY, Placed, search_wide};
use crate::format::bytes::{LENGTH, bucket_and_slot, byte};
use crate::format::mix::salt;
use crate::keys::kernel::Strings;

/// Each takes a lookup a few instructions. Keywords need three or four.
const MOST_TERMS: usize = 8;
/// How far from either end a position may be.
const REACH: usize = 64;
/// The trials of each kind. Each kind is easier than the one before, and costs a few more bytes or cycles.
const TRIALS: u32 = 256;
/// The slots for each bucket, and the greatest multiplier: an AVR multiplies two bytes in one step.
const KINDS: [(usize, u16); 4] = [(4, 0xff), (2, 0xff), (2, 0xffff), (1, 0xffff)];

/// The sum has `len` terms, each the byte at a position times a multiplier.
#[derive(Debug, Default)]
#[repr(C)]
pub struct Sum {
    pub len: usize,
    pub positions: [i8; MOST_TERMS],
    pub multipliers: [u16; MOST_TERMS],
    pub pilots: Buffer<u8>,
    pub slots: Buffer<u8>,
}

/// For 1 to 256 keys.
pub fn search_sum(keys: &Strings, are_strings: bool, ignores_case: bool, sum: &mut Sum) -> bool {
    if !choose_positions(keys, are_strings, ignores_case, sum) {
        return false;
    }
    let (slots, mut places, mut placed) =
        (keys.len().next_power_of_two(), Buffer::zeros(keys.len()), Placed::default());
    // With a power of two of slots, a fraction is a slot and then zeros.
    let spare_bits = u16::BITS - slots.trailing_zeros();
    for trial in 0..TRIALS * KINDS.len() as u32 {
        let (slots_a_bucket, mask) = KINDS[(trial / TRIALS) as usize];
        let buckets = slots.div_ceil(slots_a_bucket);
        for term in 0..sum.len {
            sum.multipliers[term] = salt(u64::from(trial) << 8 | term as u64) as u16 & mask | 1;
        }
        for (row, place) in places.iter_mut().enumerate() {
            let mut total = 0;
            for term in 0..sum.len {
                total +=
                    byte(keys.get(row), sum.positions[term], ignores_case) * u32::from(sum.multipliers[term]);
            }
            let [bucket, slot] = bucket_and_slot(total);
            *place = [
                u32::from(bucket) & (buckets as u32 - 1),
                (u32::from(slot) & (slots as u32 - 1)) << spare_bits,
            ];
        }
        if search_wide(&places, buckets as u32, slots as u32, &mut placed) {
            placed.pilots.iter().for_each(|&pilot| sum.pilots.push((u32::from(pilot) >> spare_bits) as u8));
            placed.keys.iter().for_each(|&key| sum.slots.push(if key == NO_KEY { 0 } else { key as u8 }));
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
