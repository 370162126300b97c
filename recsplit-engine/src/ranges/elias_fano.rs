//! `elias_fano`: the runs' last keys in order, as records of their low bits and counts for their high ones.

use super::runs::Runs;
use crate::bits::kernel::{padded_len, set};
use crate::format::ranges::{STRIDE_BITS, is_crowded, width};
use crate::table::Layout;
use crate::{Error, ErrorKind};

/// The core's type of this name tells what the fields are.
#[derive(Debug)]
pub struct EliasFano {
    pub origin: u128,
    pub below: u32,
    pub ends: u32,
    pub buckets: u32,
    pub low_width: u32,
    pub code_width: u32,
    pub samples: u32,
    pub strides: u32,
    pub bytes: Vec<u8>,
}

impl EliasFano {
    pub(super) fn build(runs: &Runs, layout: Layout) -> Result<Self, Error> {
        let (listed, origin) = (runs.from(runs.origin), runs.origin.word);
        let offsets: Vec<u128> =
            listed[..listed.len() - 1].iter().map(|run| run.last.word.wrapping_sub(origin)).collect();
        let (ends, last) = (offsets.len() as u32, offsets.last().copied().unwrap_or(0));
        let (low_width, code_width) = (low_width(ends, last, layout), width(runs.values));
        let buckets = (last >> low_width) as u32 + 1;

        let stride_bits = if layout.is_quick() { 0 } else { STRIDE_BITS };
        let stride_count = u64::from(buckets.div_ceil(1 << stride_bits));
        let samples = listed.len() as u64 * u64::from(code_width + low_width);
        // Never at 0, which says that there are none.
        let strides = (samples + (stride_count + 1) * u64::from(width(ends))).max(1);
        let len =
            strides + if stride_bits == 0 { 0 } else { u64::from(ends) + (stride_count << stride_bits) };
        if len > u32::MAX.into() {
            return Err(Error::new(ErrorKind::TooLarge, "a range table can take at most 512 MiB"));
        }
        let mut writer = Writer { bytes: vec![0; padded_len(len)], position: 0 };
        for (number, run) in listed.iter().enumerate() {
            writer.push(run.code.into(), code_width);
            writer.push(offsets.get(number).copied().unwrap_or(0), low_width);
        }

        // The number of ends before each bucket, up to a whole stride.
        let mut before = vec![0u32; ((stride_count as usize) << stride_bits) + 1];
        offsets.iter().for_each(|offset| before[(offset >> low_width) as usize + 1] += 1);
        (1..before.len()).for_each(|bucket| before[bucket] += before[bucket - 1]);
        before.iter().step_by(1 << stride_bits).for_each(|&sample| writer.push(sample.into(), width(ends)));
        if stride_bits > 0 {
            for first in (0..before.len() - 1).step_by(1 << STRIDE_BITS) {
                writer.position = strides + u64::from(before[first]) + first as u64;
                writer.stride(&before[first..=first + (1 << STRIDE_BITS)]);
            }
        }
        let (samples, strides) = (samples as u32, if stride_bits == 0 { 0 } else { strides as u32 });
        Ok(Self {
            origin,
            below: runs.runs[0].code,
            ends,
            buckets,
            low_width,
            code_width,
            samples,
            strides,
            bytes: writer.bytes,
        })
    }
}

/// Each low bit more costs a bit an end, and halves the buckets. One bit at least is high, so no shift is by a whole key.
fn low_width(ends: u32, last: u128, layout: Layout) -> u32 {
    let most = last.max(1).ilog2();
    let buckets = |low_width: u32| (last >> low_width).saturating_add(1);
    let found = match layout {
        // Two to four ends a bucket: a search of two or three steps, and at most half a sample an end.
        Layout::Fast | Layout::Fastest => (0..=most).find(|&it| buckets(it) <= u128::from(ends / 2)),
        // In sixteenths of a bit, a bucket takes its zero and its share of a sample.
        Layout::Compact => (0..=most).min_by_key(|&it| {
            let lows = u128::from(ends) * u128::from(it << STRIDE_BITS);
            buckets(it).saturating_mul(u128::from((1 << STRIDE_BITS) + width(ends))).saturating_add(lows)
        }),
    };
    found.unwrap_or(most)
}

struct Writer {
    bytes: Vec<u8>,
    position: u64,
}

impl Writer {
    /// Appends the low bits of `value`.
    fn push(&mut self, mut value: u128, mut width: u32) {
        while width > 0 {
            let more = width.min(u32::BITS);
            set(&mut self.bytes, self.position, value as u64 & !(u64::MAX << more));
            (value, width, self.position) = (value >> more, width - more, self.position + u64::from(more));
        }
    }

    /// Takes the number of ends before each bucket of a stride, and before the next stride.
    fn stride(&mut self, before: &[u32]) {
        let ends = before[before.len() - 1] - before[0];
        for pair in before.windows(2) {
            match is_crowded(ends) {
                true => self.push((pair[0] - before[0]).into(), width(ends)),
                false => self.push((1 << (pair[1] - pair[0])) - 1, pair[1] - pair[0] + 1),
            }
        }
    }
}
