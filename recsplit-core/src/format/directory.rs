//! The parameters of the double Elias-Fano list that locates the buckets.
//!
//! Both lists have an element for each bucket and one more. The first counts the slots before the
//! bucket. The second is the bit where its codes start, less what those slots predict.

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
    /// Where an element's upper bit lies if its sample is 0.
    #[inline(always)]
    pub const fn predict(&self, element: u32) -> u32 {
        (((element as u64 * self.slope as u64) >> 16) as u32).wrapping_add_signed(self.origin)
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
    pub const MAX_LOW_WIDTH: u8 = 14;
    pub const MAX_SAMPLE_WIDTH: u8 = 28;

    #[inline(always)]
    pub const fn predict_bits(&self, slots: u32) -> u32 {
        ((slots as u64 * self.rate as u64) >> 8) as u32
    }
}
