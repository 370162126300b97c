//! Pilots of two bytes, with which a lookup has the fewest steps.

use super::kernel::{Placed, optimised::search_wide_pilots};

/// A pilot must reach every slot.
pub const MOST_KEYS_FOR_WIDE_PILOTS: usize = 1 << u16::BITS;

#[derive(Debug)]
pub struct WidePilots {
    pub bucket_bits: u32,
    /// In 16 bits each.
    pub pilots: Vec<u8>,
}

impl WidePilots {
    /// Also gives the hashes' numbers by slot. Later attempts have more buckets. `None` if the hashes do not suit it.
    pub(crate) fn solve(hashes: &[u64], attempt: u32) -> Option<(Self, Vec<u32>)> {
        let (slot_bits, mut placed) = (hashes.len().next_power_of_two().ilog2(), Placed::default());
        let bucket_bits = slot_bits - 2u32.saturating_sub(attempt / 8);
        search_wide_pilots(hashes, bucket_bits, &mut placed).then(|| {
            let mut pilots = Vec::new();
            placed.pilots.iter().for_each(|&pilot| pilots.extend_from_slice(&pilot.to_le_bytes()));
            (Self { bucket_bits, pilots }, placed.keys.into())
        })
    }
}
