//! `elias_fano`: a sorted list of the runs' last keys, for ranges of any size and spread.
//!
//! A key's run is the first whose end is not below it. In a sorted list, neighbours share their high bits, so those need
//! not be stored with each. They only name a *bucket*, and the list says how many ends each bucket has. The low bits lie
//! in records, beside the codes.
//!
//! ```text
//! ends      0x03 0x0c 0x25 0x27 0x2e 0x31
//! records      3    c    5    7    e    1      4 low bits each, and a code
//! buckets   110  0  1110  10                   a one for each end, and a zero to close the bucket
//! ```
//!
//! With about as many buckets as ends, the high bits take two bits an end. This is the code of Elias and Fano, and no
//! sorted list can be much smaller. A lookup finds the bucket's records, and searches those by halves.
//!
//! Counting zeros from the start would be slow, so a *sample* gives the number of ends before each *stride* of 16
//! buckets. Real ranges cluster, and a stride may have thousands of ends. Such a crowded stride has room to write its
//! counts in binary instead, so no lookup scans over 111 bits. In the `fast` layout every bucket has a sample, and
//! the unary bits are left out.

use crate::bits::field;
use crate::format::ranges::{STRIDE_BITS, is_crowded, width};

/// All positions are bits of `bytes`, and all arithmetic wraps, as those may be forged.
#[derive(Clone, Copy, Debug)]
pub struct EliasFano {
    /// The ends count from this key, in two's complement.
    pub origin: u128,
    /// The code of the keys before it.
    pub below: u32,
    /// There is one more record, with the code of the keys after the last end.
    pub ends: u32,
    pub buckets: u32,
    pub low_width: u8,
    pub code_width: u8,
    pub samples: u32,
    /// Where the strides start, or 0 if every bucket has a sample.
    pub strides: u32,
    pub bytes: &'static [u8],
}

impl EliasFano {
    /// The code of a key that is `offset` after the origin.
    // Where the widths become constants it takes a sixth less time. Firmware and dev builds would rather keep one copy.
    #[cfg_attr(all(target_pointer_width = "64", not(debug_assertions)), inline(always))]
    #[cfg_attr(not(all(target_pointer_width = "64", not(debug_assertions))), inline)]
    pub const fn code(&self, offset: u32) -> u32 {
        let (code_width, low_width) = (self.code_width as u32, self.low_width as u32);
        let (bucket, low) = (offset.wrapping_shr(low_width), offset & !u32::MAX.wrapping_shl(low_width));
        let [first, mut count] = if bucket < self.buckets { self.bucket(bucket) } else { [self.ends, 0] };
        // It moves by bits, not by records, so that no step waits for a multiplication.
        let mut at = self.record(first).wrapping_add(code_width);
        while count > 0 {
            let half = count / 2;
            let other = field(self.bytes, at.wrapping_add(self.record(half)), low_width);
            // The borrow of a difference as a mask. A comparison, or a sign, would become a branch that is often wrong.
            let is_before = (other as u64).wrapping_sub(low as u64) >> u32::BITS;
            at = at.wrapping_add(self.record(count - half) & is_before as u32);
            count = half;
        }
        field(self.bytes, at.wrapping_sub(code_width), code_width)
    }

    /// The same, for key types of over 32 bits.
    #[inline]
    pub const fn long_code(&self, offset: u128) -> u32 {
        self.code_of(self.number(offset))
    }

    /// The offsets of the last key before the run of `offset`, and of the run's own last, where there are such.
    pub const fn ends_around(&self, offset: u128) -> [Option<u128>; 2] {
        let (number, bucket) = (self.number(offset), offset.wrapping_shr(self.low_width as u32));
        let near = if bucket < self.buckets as u128 { bucket as u32 } else { self.buckets.saturating_sub(1) };
        [self.end(number.wrapping_sub(1), near), self.end(number, near)]
    }

    #[inline(always)]
    const fn record(&self, number: u32) -> u32 {
        number.wrapping_mul(self.code_width as u32 + self.low_width as u32)
    }

    #[inline(always)]
    pub const fn code_of(&self, number: u32) -> u32 {
        field(self.bytes, self.record(number), self.code_width as u32)
    }

    #[inline(always)]
    const fn low(&self, number: u32) -> u128 {
        let (start, width) =
            (self.record(number).wrapping_add(self.code_width as u32), self.low_width as u32);
        let (mut low, mut read) = (0, 0);
        while read < width {
            let more = if width - read < u32::BITS { width - read } else { u32::BITS };
            low |= (field(self.bytes, start.wrapping_add(read), more) as u128).wrapping_shl(read);
            read += more;
        }
        low
    }

    /// How many ends lie before `offset`.
    #[inline(always)]
    const fn number(&self, offset: u128) -> u32 {
        let shift = self.low_width as u32;
        let (bucket, low) = (offset.wrapping_shr(shift), offset & !u128::MAX.wrapping_shl(shift));
        if bucket >= self.buckets as u128 {
            return self.ends;
        }
        let [mut first, mut count] = self.bucket(bucket as u32);
        while count > 0 {
            let half = count / 2;
            let is_before = -((self.low(first.wrapping_add(half)) < low) as i32);
            first = first.wrapping_add((count - half) & is_before as u32);
            count = half;
        }
        first
    }

    /// Numbers `at` and `at + 1` of those from bit `start` on, as the first and the difference.
    #[inline(always)]
    const fn step(&self, start: u32, at: u32, width: u32) -> [u32; 2] {
        let position = start.wrapping_add(at.wrapping_mul(width));
        let first = field(self.bytes, position, width);
        [first, field(self.bytes, position.wrapping_add(width), width).wrapping_sub(first)]
    }

    /// A bucket's first record, and how many it has.
    #[inline(always)]
    const fn bucket(&self, bucket: u32) -> [u32; 2] {
        let stride = if self.strides == 0 { bucket } else { bucket >> STRIDE_BITS };
        let [before, ends] = self.step(self.samples, stride, width(self.ends));
        if self.strides == 0 || ends == 0 {
            return [before, ends];
        }
        let (start, within) = (
            self.strides.wrapping_add(before).wrapping_add(stride << STRIDE_BITS),
            bucket % (1 << STRIDE_BITS),
        );
        let [first, count] =
            if is_crowded(ends) { self.binary(start, within, ends) } else { self.unary(start, within, ends) };
        [before.wrapping_add(first), count]
    }

    /// The stride has the number of ends before each of its buckets.
    #[inline(always)]
    const fn binary(&self, start: u32, within: u32, ends: u32) -> [u32; 2] {
        let [first, count] = self.step(start, within, width(ends));
        [first, if within + 1 == 1 << STRIDE_BITS { ends.wrapping_sub(first) } else { count }]
    }

    #[inline(always)]
    const fn unary(&self, start: u32, within: u32, ends: u32) -> [u32; 2] {
        // The ones before a bucket are its position, less a zero for each bucket before it.
        let (mut position, mut opening, mut closed) = (0, 0, 0);
        while position < ends + (1 << STRIDE_BITS) {
            let mut zeros = !field(self.bytes, start.wrapping_add(position), u32::BITS);
            while zeros != 0 {
                let zero = position + zeros.trailing_zeros();
                if closed == within {
                    return [opening - within, zero - opening];
                }
                (opening, closed, zeros) = (zero + 1, closed + 1, zeros & (zeros - 1));
            }
            position += u32::BITS;
        }
        [ends, 0]
    }

    /// End `number` in full. Its bucket is sought from `near` on, in steps that double until they overshoot.
    const fn end(&self, number: u32, near: u32) -> Option<u128> {
        let (mut least, mut beyond, mut bucket, mut leap) = (0, self.buckets, near, 1u32);
        while number < self.ends && least < beyond {
            let [first, count] = self.bucket(bucket);
            if number < first {
                beyond = bucket;
            } else if number - first >= count {
                least = bucket + 1;
            } else {
                return Some((bucket as u128).wrapping_shl(self.low_width as u32) | self.low(number));
            }
            let half = (beyond - least).div_ceil(2);
            let distance = if leap < half { leap } else { half };
            bucket = if number < first { bucket - distance } else { bucket + distance };
            leap = leap.saturating_mul(2);
        }
        None
    }
}
