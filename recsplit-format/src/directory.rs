//! The directory of a RecSplit function: two Elias-Fano lists that locate the buckets.
//!
//! Both lists have an element for each bucket and one more. The first counts the slots before the bucket. The second is
//! the bit where its codes start, less what those slots predict, since a bucket's bits follow its slots closely. Each
//! list also takes its least step out of every step, so that only the variation between buckets is stored.
//!
//! What is left still rises. An element's low bits are stored as they are. Its upper bits are stored in unary, as a one
//! after as many zeros as they have risen, so element `i` is read by finding one number `i`. A sample gives the
//! position of every 16th one, as its distance from a straight line.
//!
//! ```text
//! | codes | lows: slots, bits, slots, bits... | uppers of slots | uppers of bits | samples: slots, bits... |
//! ```
//!
//! The lows and the samples of the two lists are interleaved because a lookup needs both, and so gets them in one load.

/// One list. With `one` the position of its upper bit in the whole array, element `i` is
/// `(one << low_width) + low + i * step + offset`, modulo 2^32.
#[derive(Clone, Copy, Debug, Default)]
#[repr(C)]
pub struct List {
    /// The least difference between elements, less `2^low_width` for the one that each adds.
    pub step: i32,
    pub offset: i32,
    /// With `slope`, the straight line that the inventory's samples lie above.
    pub origin: i32,
    /// Upper bits per element, with 16 binary places.
    pub slope: u32,
    pub low_width: u8,
    pub sample_width: u8,
}

impl List {
    /// The binary places of `slope`.
    pub const SLOPE_SHIFT: u32 = 16;

    /// Where an element's upper bit lies if its sample is 0.
    #[inline(always)]
    pub const fn predict(&self, element: u32) -> u32 {
        times(element, self.slope, Self::SLOPE_SHIFT).wrapping_add_signed(self.origin)
    }
}

#[derive(Clone, Copy, Debug, Default)]
#[repr(C)]
pub struct Directory {
    pub buckets: u32,
    /// Predicted code bits per slot, with 8 binary places.
    pub rate: u32,
    /// The bit where the interleaved low parts start.
    pub lows: u32,
    /// The bit where the interleaved samples of the select inventory start.
    pub samples: u32,
    pub slots: List,
    pub bits: List,
}

impl Directory {
    /// The first bit of the codes. The bits before it let a reader load the 32 before any code's end.
    pub const CODES: u32 = 32;
    /// The inventory samples one element in 16: one load nearly always reaches from there to the rest.
    pub const SAMPLE_SHIFT: u32 = 4;
    /// A lookup reads two lows of each list in one load, which holds 4 * 14 = 56 bits at any alignment.
    pub const MAX_LOW_WIDTH: u8 = 14;
    /// Likewise for one sample of each list: 2 * 28 = 56.
    pub const MAX_SAMPLE_WIDTH: u8 = 28;
    /// The binary places of `rate`.
    pub const RATE_SHIFT: u32 = 8;

    #[inline(always)]
    pub const fn predict_bits(&self, slots: u32) -> u32 {
        times(slots, self.rate, Self::RATE_SHIFT)
    }
}

/// The low 32 bits of `number * factor`, where the factor has up to 16 binary places.
#[inline(always)]
const fn times(number: u32, factor: u32, places: u32) -> u32 {
    if cfg!(target_pointer_width = "64") {
        return ((number as u64 * factor as u64) >> places) as u32;
    }
    // On a small processor a product of 64 bits is a call.
    let mask = (1 << places) - 1;
    let of_fraction = (number >> places)
        .wrapping_mul(factor & mask)
        .wrapping_add(((number & mask) * (factor & mask)) >> places);
    number.wrapping_mul(factor >> places).wrapping_add(of_fraction)
}
