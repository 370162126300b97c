//! Joins solved tasks into one bit array, with the directory that `format::directory` explains.
//!
//! The directory's widths depend on all buckets, so this takes two passes. The survey copies the codes and sums up the
//! sizes. The merge then sees the sizes again, and writes an element for each bucket. The tasks need never be in memory
//! together.

use super::{Merge, Survey};
use crate::bits::kernel::{padded_len, set, width_of};
use crate::format::directory::{Directory, List};
use crate::tasks::kernel::Solved;

const SAMPLE_SHIFT: u32 = Directory::SAMPLE_SHIFT;
/// The most upper zeros that an element may have on average, in sixteenths. A list is smallest at 32, where one more
/// low bit saves just one zero. At 26, the 16 elements after a sample span at most 42 bits on average instead of 48,
/// and so more often lie within one load.
const MAX_ZEROS: u64 = 26;
/// A rate of one bit a slot.
const RATE_ONE: u32 = 1 << Directory::RATE_SHIFT;
/// The rates that are tried: from 0 to just under 4 bits a slot, in steps of 1/32.
const RATES: u32 = 128;
const RATE_STEP: u32 = RATE_ONE / 32;

pub fn survey(survey: &mut Survey, solved: &Solved) {
    let mut at = Directory::CODES as u64 + survey.bits;
    survey.bytes.extend_to(padded_len(at + 64 * solved.codes.len() as u64), 0);
    for &word in solved.codes.iter() {
        set(&mut survey.bytes, at, word & u32::MAX as u64);
        set(&mut survey.bytes, at + 32, word >> 32);
        at += 64;
    }
    for &[slots, bits] in solved.sizes.iter() {
        if survey.fewest_bits.len() <= slots as usize {
            survey.fewest_bits.extend_to(slots as usize + 1, u32::MAX);
        }
        let fewest = &mut survey.fewest_bits[slots as usize];
        *fewest = bits.min(*fewest);
        survey.slots += slots as u64;
        survey.bits += bits as u64;
    }
    survey.buckets += solved.sizes.len() as u64;
}

/// A list with the given least step, whose last element is `total`, and its upper part's length.
#[inline(never)]
fn list(buckets: u64, total: i64, min_gap: i64) -> (List, u64) {
    let span = (total - min_gap * buckets as i64) as u64;
    let mut low_width = 0;
    while low_width < Directory::MAX_LOW_WIDTH && (span >> low_width) * 16 > buckets * MAX_ZEROS {
        low_width += 1;
    }
    let last_one = (span >> low_width) + buckets;
    let slope = ((last_one << List::SLOPE_SHIFT) / buckets) as u32;
    (List { step: min_gap as i32 - (1 << low_width), slope, low_width, ..List::default() }, last_one + 1)
}

/// The last element of the second list.
fn residue(survey: &Survey, rate: u32) -> i64 {
    survey.bits as i64 - (survey.slots * rate as u64 / RATE_ONE as u64) as i64
}

/// The rate that leaves the least of the bit offsets to store, and the least step that it leaves.
fn best_rate(survey: &Survey) -> (u32, i64) {
    let mut best = (i64::MAX, 0, 0);
    for rate in (0..RATES).map(|step| step * RATE_STEP) {
        let mut min_gap = i64::MAX;
        for (slots, &bits) in survey.fewest_bits.iter().enumerate() {
            // Predictions are rounded down, so two in a row may differ by the bucket's own, rounded up.
            min_gap = min_gap.min(bits as i64 - (slots as u32 * rate).div_ceil(RATE_ONE) as i64);
        }
        let span = residue(survey, rate) - min_gap * survey.buckets as i64;
        if span < best.0 {
            best = (span, rate, min_gap);
        }
    }
    (best.1, best.2)
}

/// Lays out the sections. False if the array would outgrow 32-bit positions.
pub fn start_merge(survey: &mut Survey, merge: &mut Merge) -> bool {
    let buckets = survey.buckets;
    let fewest_slots = survey.fewest_bits.iter().take_while(|&&bits| bits == u32::MAX).count();
    let (rate, min_gap) = best_rate(survey);
    let (mut slots, slot_uppers) = list(buckets, survey.slots as i64, fewest_slots as i64);
    let (mut bits, bit_uppers) = list(buckets, residue(survey, rate), min_gap);

    let lows = Directory::CODES as u64 + survey.bits;
    let lows_end = lows + (buckets + 1) * (slots.low_width + bits.low_width) as u64;
    let samples = lows_end + slot_uppers + bit_uppers;
    let most_sample_bits = ((buckets >> SAMPLE_SHIFT) + 1) * 2 * Directory::MAX_SAMPLE_WIDTH as u64;
    if samples + most_sample_bits + 64 > u32::MAX as u64 {
        return false;
    }
    // Each list's first one is the first bit of its upper part.
    for (list, uppers, first) in
        [(&mut slots, lows_end, 0), (&mut bits, lows_end + slot_uppers, Directory::CODES)]
    {
        list.origin = uppers as i32;
        list.offset = first.wrapping_sub((uppers as u32) << list.low_width) as i32;
    }
    merge.directory =
        Directory { buckets: buckets as u32, rate, lows: lows as u32, samples: samples as u32, slots, bits };
    merge.bytes = core::mem::take(&mut survey.bytes);
    merge.bytes.truncate(padded_len(samples));
    merge.bytes.extend_to(padded_len(samples), 0);
    push_element(merge);
    true
}

/// Records the slots and bits so far, as the next element of each list.
#[inline(never)]
fn push_element(merge: &mut Merge) {
    let (directory, number) = (&merge.directory, merge.elements);
    let values = [merge.slots, merge.bits.wrapping_sub(directory.predict_bits(merge.slots))];
    let low_widths = directory.slots.low_width + directory.bits.low_width;
    let mut low_at = directory.lows as u64 + number as u64 * low_widths as u64;
    let mut positions = [0; 2];
    for (which, list) in [&directory.slots, &directory.bits].into_iter().enumerate() {
        let min_gap = (list.step + (1 << list.low_width)) as u32;
        let value = values[which].wrapping_sub(number.wrapping_mul(min_gap));
        positions[which] = list.origin as u32 + (value >> list.low_width) + number;
        set(&mut merge.bytes, positions[which] as u64, 1);
        set(&mut merge.bytes, low_at, (value & !(u32::MAX << list.low_width)) as u64);
        low_at += list.low_width as u64;
    }
    if number % (1 << SAMPLE_SHIFT) == 0 {
        merge.sampled_positions.push(positions);
    }
    merge.elements += 1;
}

pub fn append(merge: &mut Merge, solved: &Solved) {
    for &[slots, bits] in solved.sizes.iter() {
        merge.slots += slots;
        merge.bits += bits;
        push_element(merge);
    }
}

/// Appends the select inventory: how far each sampled element lies from a straight line.
pub fn finish_merge(merge: &mut Merge) -> Directory {
    let mut directory = merge.directory;
    for (which, list) in [&mut directory.slots, &mut directory.bits].into_iter().enumerate() {
        let (mut least, mut most) = (0, 0);
        for (sample, positions) in merge.sampled_positions.iter().enumerate() {
            let deviation = positions[which].wrapping_sub(list.predict((sample as u32) << SAMPLE_SHIFT));
            (least, most) = (least.min(deviation as i32), most.max(deviation as i32));
        }
        list.origin = list.origin.wrapping_add(least);
        list.sample_width = width_of(most.abs_diff(least)) as u8;
    }
    let lists = [directory.slots, directory.bits];
    let mut at = directory.samples as u64;
    let len = merge.sampled_positions.len() as u64 * (lists[0].sample_width + lists[1].sample_width) as u64;
    merge.bytes.extend_to(padded_len(at + len), 0);
    for (sample, positions) in merge.sampled_positions.iter().enumerate() {
        for (position, list) in positions.iter().zip(&lists) {
            let stored = position.wrapping_sub(list.predict((sample as u32) << SAMPLE_SHIFT));
            set(&mut merge.bytes, at, stored as u64);
            at += list.sample_width as u64;
        }
    }
    directory
}
