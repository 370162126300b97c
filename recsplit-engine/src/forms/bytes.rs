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
    /// The entry in each slot. Empty if that is the slot's own number.
    pub entries: Vec<u8>,
    /// If the keys are strings. Others are in an array of their own type, which the emitter adds.
    pub keys: Option<Pool>,
}

impl Bytes {
    /// It comes before the table's own form, which may take the order of its slots. `None` if no few bytes tell the keys apart.
    pub(crate) fn search(job: &Job<'_>) -> Option<Sum> {
        let mut sum = Sum::default();
        (job.keys.bytes.len() <= MOST_BYTES
            && search_sum(job.keys, job.are_strings, job.ignores_case, &mut sum))
        .then_some(sum)
    }

    /// `rows` are in the order of the table's entries.
    pub(crate) fn new(job: &Job<'_>, sum: Sum, rows: &[u32]) -> Self {
        let (mut entry_of, mut entries) = ([0; 1 << u8::BITS], Vec::new());
        if *rows != *sum.rows {
            rows.iter().enumerate().for_each(|(entry, &row)| entry_of[row as usize] = entry as u8);
            sum.rows.iter().for_each(|&row| entries.push(entry_of[row as usize]));
        }
        Self {
            terms: (0..sum.len).map(|term| (sum.positions[term], sum.multipliers[term])).collect(),
            pilots: sum.pilots,
            entries,
            keys: job.are_strings.then(|| Pool::in_whole_bytes(gather(job.keys, rows))),
        }
    }

    pub fn size(&self) -> usize {
        self.pilots.len() + self.entries.len() + self.keys.as_ref().map_or(0, Pool::size)
    }
}
