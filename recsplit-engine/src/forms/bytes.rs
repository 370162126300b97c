//! `bytes`: a few of a key's bytes, each times a small multiplier, give its slot.
//!
//! It is built beside a small table's own form, for the targets whose pointers have under 64 bits.

use super::kernel::{Sum, optimised::search_sum};
use crate::Buffer;
use crate::index::Job;
use crate::keys::gather;
use crate::store::Pool;

/// Its offsets have at most 16 bits.
const MOST_BYTES: usize = u16::MAX as usize;

#[derive(Debug)]
pub struct Bytes {
    /// Each position, as `format::bytes` counts them, and its multiplier.
    pub terms: Vec<(i8, u16)>,
    pub pilots: Buffer<u8>,
    pub slots: Buffer<u8>,
    /// If the keys are strings. Others are in an array of their own type, which the emitter adds.
    pub keys: Option<Pool>,
}

impl Bytes {
    /// `rows` are in the order of the table's entries. `None` if no few bytes tell the keys apart.
    pub(crate) fn build(job: &Job<'_>, rows: &[u32]) -> Option<Self> {
        let (keys, mut sum) = (gather(job.keys, rows), Sum::default());
        (keys.bytes.len() <= MOST_BYTES && search_sum(&keys, job.are_strings, job.ignores_case, &mut sum))
            .then(|| Self {
                terms: (0..sum.len).map(|term| (sum.positions[term], sum.multipliers[term])).collect(),
                pilots: sum.pilots,
                slots: sum.slots,
                keys: job.are_strings.then(|| Pool::in_whole_bytes(keys)),
            })
    }

    pub fn size(&self) -> usize {
        self.pilots.len() + self.slots.len() + self.keys.as_ref().map_or(0, Pool::size)
    }
}
