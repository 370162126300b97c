//! `sorted`: the last keys of a few runs, in order.
//!
//! It is built beside a range table's own form, for the targets whose pointers have under 64 bits.

use super::runs::Runs;
use crate::format::ranges::MOST_SORTED_ENDS;

/// The core's type of this name tells what the fields are.
#[derive(Debug)]
pub struct Sorted {
    pub origin: u128,
    pub below: u8,
    pub ends: Vec<u32>,
    pub codes: Vec<u8>,
}

impl Sorted {
    /// `None` unless there are a few ends, within 32 bits of the first key.
    pub(super) fn build(runs: &Runs) -> Option<Self> {
        let (listed, origin) = (runs.from(runs.origin), runs.origin.word);
        if !(1..=MOST_SORTED_ENDS).contains(&(listed.len() - 1)) || runs.values > u8::MAX.into() {
            return None;
        }
        let mut sorted = Self { origin, below: runs.runs[0].code as u8, ends: Vec::new(), codes: Vec::new() };
        for run in &listed[..listed.len() - 1] {
            sorted.ends.push(run.last.word.wrapping_sub(origin).try_into().ok()?);
        }
        listed.iter().for_each(|run| sorted.codes.push(run.code as u8));
        Some(sorted)
    }

    pub fn size(&self) -> usize {
        size_of_val(&self.ends[..]) + self.codes.len()
    }
}
