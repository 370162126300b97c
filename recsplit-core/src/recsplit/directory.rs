//! Finds a bucket's slots and codes in the directory, whose layout `format::directory` explains.
//!
//! All arithmetic wraps, because the bytes may be forged.

use crate::bits::{Bits, Native};
use crate::format::directory::{Directory, List};

/// Where a bucket's slots and codes are.
#[derive(Clone, Copy, Debug)]
pub(super) struct Bucket {
    pub first_slot: u32,
    pub slots: u32,
    pub start: u32,
    pub end: u32,
}

#[inline(always)]
pub(super) fn locate<B: Bits>(bits: B, bytes: &[u8], directory: &Directory, number: u32) -> Option<Bucket> {
    let Directory { slots, bits: codes, .. } = directory;
    let [slot_sample, code_sample] = samples(bits, bytes, directory, number)?;
    let [first_slot, end_slot] = without_lows(bits, bytes, slots, number, slot_sample)?;
    let [start, end] = without_lows(bits, bytes, codes, number, code_sample)?;

    let (a, b) = (slots.low_width as u32, codes.low_width as u32);
    let lows = bits.fields(bytes, lows_at(directory, number), [a, b, a, b])?;
    let [first_slot, end_slot] = [first_slot.wrapping_add(lows[0]), end_slot.wrapping_add(lows[2])];
    Some(Bucket {
        first_slot,
        slots: end_slot.wrapping_sub(first_slot),
        start: start.wrapping_add(lows[1]).wrapping_add(directory.predict_bits(first_slot)),
        end: end.wrapping_add(lows[3]).wrapping_add(directory.predict_bits(end_slot)),
    })
}

/// A bucket's first slot and first bit, for a builder that stores them another way. The bucket may be one past the last.
pub fn bucket_start(bytes: &[u8], directory: &Directory, number: u32) -> [u32; 2] {
    let last = directory.buckets.saturating_sub(1);
    locate(Native, bytes, directory, number.min(last)).map_or([0; 2], |it| match number > last {
        true => [it.first_slot.wrapping_add(it.slots), it.end],
        false => [it.first_slot, it.start],
    })
}

/// Asks for what [`locate`] reads first.
#[inline(always)]
pub(super) fn prefetch_samples<B: Bits>(bits: B, bytes: &[u8], directory: &Directory, number: u32) {
    bits.prefetch(bytes, samples_at(directory, number));
    bits.prefetch(bytes, lows_at(directory, number));
}

/// Asks for the upper bits, which [`locate`] reads once it has the samples.
#[inline(always)]
pub(super) fn prefetch_uppers<B: Bits>(bits: B, bytes: &[u8], directory: &Directory, number: u32) {
    if let Some([slot_sample, code_sample]) = samples(bits, bytes, directory, number) {
        bits.prefetch(bytes, uppers_at(&directory.slots, number, slot_sample));
        bits.prefetch(bytes, uppers_at(&directory.bits, number, code_sample));
    }
}

#[inline(always)]
fn samples<B: Bits>(bits: B, bytes: &[u8], directory: &Directory, number: u32) -> Option<[u32; 2]> {
    let widths = [directory.slots.sample_width as u32, directory.bits.sample_width as u32];
    bits.fields(bytes, samples_at(directory, number), widths)
}

#[inline(always)]
fn samples_at(directory: &Directory, number: u32) -> u32 {
    let width = directory.slots.sample_width as u32 + directory.bits.sample_width as u32;
    directory.samples.wrapping_add((number >> Directory::SAMPLE_SHIFT).wrapping_mul(width))
}

#[inline(always)]
fn lows_at(directory: &Directory, number: u32) -> u32 {
    let width = directory.slots.low_width as u32 + directory.bits.low_width as u32;
    directory.lows.wrapping_add(number.wrapping_mul(width))
}

/// The upper bit of the last sampled element.
#[inline(always)]
fn uppers_at(list: &List, number: u32, sample: u32) -> u32 {
    list.predict(number - number % (1 << Directory::SAMPLE_SHIFT)).wrapping_add(sample)
}

/// The elements `number` and `number + 1`, less their low parts.
#[cfg_attr(target_pointer_width = "64", inline(always))]
fn without_lows<B: Bits>(bits: B, bytes: &[u8], list: &List, number: u32, sample: u32) -> Option<[u32; 2]> {
    let rank = number % (1 << Directory::SAMPLE_SHIFT);
    let [first, second] = bits.ones(bytes, uppers_at(list, number, sample), rank)?;
    let line = number.wrapping_mul(list.step as u32).wrapping_add_signed(list.offset);
    let shift = list.low_width as u32;
    Some([
        first.wrapping_shl(shift).wrapping_add(line),
        second.wrapping_shl(shift).wrapping_add(line).wrapping_add_signed(list.step),
    ])
}
