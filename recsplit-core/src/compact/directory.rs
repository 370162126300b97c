//! Reads the double Elias-Fano list. All arithmetic wraps, because the bytes may be forged.

use super::{Bucket, bits::Bits};
use crate::format::directory::{Directory, List};

#[inline(always)]
pub(super) fn locate<B: Bits>(bits: B, bytes: &[u8], directory: &Directory, number: u32) -> Bucket {
    let Directory { slots, bits: codes, .. } = directory;
    let low_width = slots.low_width as u32 + codes.low_width as u32;
    let lows = directory.lows.wrapping_add(number.wrapping_mul(low_width));
    let lows =
        [bits.field(bytes, lows, low_width), bits.field(bytes, lows.wrapping_add(low_width), low_width)];

    let shift = directory.sample_shift as u32;
    let sample = number.wrapping_shr(shift);
    let sample_width = slots.sample_width as u32 + codes.sample_width as u32;
    let sample_at = directory.samples.wrapping_add(sample.wrapping_mul(sample_width));
    let elements = Elements { bytes, number, sampled: sample.wrapping_shl(shift) };

    let mask = !u32::MAX.wrapping_shl(slots.low_width as u32);
    let [first_slot, end_slot] = elements.read(bits, slots, sample_at, [lows[0] & mask, lows[1] & mask]);
    let [start, end] = elements.read(
        bits,
        codes,
        sample_at.wrapping_add(slots.sample_width as u32),
        [lows[0].wrapping_shr(slots.low_width as u32), lows[1].wrapping_shr(slots.low_width as u32)],
    );
    Bucket {
        first_slot,
        slots: end_slot.wrapping_sub(first_slot),
        start: start.wrapping_add(directory.predict_bits(first_slot)),
        end: end.wrapping_add(directory.predict_bits(end_slot)),
    }
}

/// The elements `number` and `number + 1`, and the last one before them that has a sample.
struct Elements<'a> {
    bytes: &'a [u8],
    number: u32,
    sampled: u32,
}

impl Elements<'_> {
    #[cfg_attr(target_pointer_width = "64", inline(always))]
    fn read<B: Bits>(&self, bits: B, list: &List, sample_at: u32, lows: [u32; 2]) -> [u32; 2] {
        let sample = bits.field(self.bytes, sample_at, list.sample_width as u32);
        let from = list.uppers.wrapping_add(list.predict(self.sampled)).wrapping_add(sample);
        let skip = self.number.wrapping_sub(self.sampled).wrapping_add(1);
        let (after_first, second) = bits.gap(self.bytes, from, skip);

        let ones = list.uppers.wrapping_add(self.number).wrapping_add(1);
        let rescaled = self.number.wrapping_mul(list.min_gap as u32);
        let value = |position: u32, low: u32| {
            let upper = position.wrapping_sub(ones);
            (upper.wrapping_shl(list.low_width as u32) | low).wrapping_add(rescaled)
        };
        [value(after_first, lows[0]), value(second, lows[1]).wrapping_add_signed(list.min_gap)]
    }
}
