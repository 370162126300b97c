//! What a search is asked.

use crate::format::shape::MAX_FANOUT;
use core::ops::Range;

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
