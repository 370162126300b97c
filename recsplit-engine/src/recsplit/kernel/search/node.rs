//! What a search is asked.

use crate::format::shape::MAX_FANOUT;

/// A node that wants `targets[i]` keys in child `i`.
#[derive(Debug)]
#[repr(C)]
pub struct Split {
    pub unit: u32,
    pub scale: u32,
    pub children: usize,
    pub targets: [u32; MAX_FANOUT],
}

/// A node that wants no two keys in a slot. With more than one rotation it has a key for each slot.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Leaf {
    pub slots: u32,
    pub rotations: u32,
}
