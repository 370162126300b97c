//! The seed searches of the `compact` layout, for each back end.
//!
//! Each search tries the seeds from `seeds.start` on, and gives the lowest that works. It may give
//! one a little past `seeds.end`, which the caller discards.

mod lanes;
mod portable;
mod scalar;
mod vector;
#[cfg(target_arch = "x86_64")]
mod x86;

use super::Backend;
use crate::format::shape::MAX_FANOUT;
use std::ops::Range;

type Seeds = Range<u32>;

/// A node that wants `targets[i]` keys in part `i`.
pub struct Split {
    pub unit: u32,
    pub scale: u32,
    pub parts: usize,
    pub targets: [u32; MAX_FANOUT],
}

/// A node that wants no two keys in a slot. With more than one rotation it has a key for each slot.
#[derive(Clone, Copy)]
pub struct Leaf {
    pub slots: u32,
    pub rotations: u32,
}

/// The searches of one back end, over the bases of a node's keys.
#[derive(Clone, Copy)]
pub struct Search {
    /// May give a seed that does not work, but never passes one that does.
    pub split: fn(&[u32], &Split, Seeds) -> Option<u32>,
    /// Gives a seed and a rotation.
    pub leaf: fn(&[u32], Leaf, Seeds) -> Option<[u32; 2]>,
}

impl Search {
    /// Falls back to the portable searches if the processor lacks `backend`.
    pub fn new(backend: Backend) -> Self {
        match backend {
            Backend::Scalar => scalar::SEARCH,
            #[cfg(target_arch = "x86_64")]
            Backend::Avx2 | Backend::Avx512 => x86::search(backend).unwrap_or(portable::SEARCH),
            _ => portable::SEARCH,
        }
    }
}
