//! The parameters of the double Elias-Fano list that locates the buckets.
//!
//! Both lists have an element for each bucket and one more. The first counts the slots before the
//! bucket, the second the code bits before it, less what the slots predict.

/// One list, after `min_gap` is taken out of every step.
#[derive(Clone, Copy, Debug, Default)]
#[repr(C)]
pub struct List {
    pub min_gap: i32,
    /// The bit where the upper parts start, in unary.
    pub uppers: u32,
    /// Upper bits per element, with 16 binary places.
    pub slope: u32,
    /// Added to every sample, to keep it from being negative.
    pub bias: u32,
    pub low_width: u8,
    pub sample_width: u8,
}

impl List {
    /// Where an element's upper bit lies if its sample is 0.
    #[inline(always)]
    pub const fn predict(&self, element: u32) -> u32 {
        (((element as u64 * self.slope as u64) >> 16) as u32).wrapping_sub(self.bias)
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
    /// The inventory samples one element in `2^sample_shift`.
    pub sample_shift: u8,
    pub slots: List,
    pub bits: List,
}

impl Directory {
    pub const MAX_LOW_WIDTH: u8 = 15;
    pub const MAX_SAMPLE_WIDTH: u8 = 31;
    pub const MAX_SAMPLE_SHIFT: u8 = 8;

    #[inline(always)]
    pub const fn predict_bits(&self, slots: u32) -> u32 {
        ((slots as u64 * self.rate as u64) >> 8) as u32
    }
}
