//! What the kernel is asked, and what it answers.

use crate::boundary::{Buffer, Slice};
use crate::format::{directory::Directory, shape::Shape};
use crate::tasks::kernel::Goal;
use crate::vector::kernel::Available;

/// The buckets of one task.
#[derive(Debug)]
#[repr(C)]
pub struct Job<'a> {
    pub shape: &'a Shape,
    /// A bucket's slots by its number of keys. A bucket beyond the end is oversized.
    pub slots_by_keys: Slice<'a, u16>,
    pub buckets: u32,
    pub first_bucket: u32,
    pub end_bucket: u32,
    pub backend: Available,
    pub goal: Goal,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C)]
pub enum Outcome {
    Solved,
    /// Two keys have this signature.
    Collision(u64),
    /// A bucket is oversized, or a node has no seed.
    Unlucky,
}

/// What the directory's parameters depend on.
#[derive(Debug, Default)]
#[repr(C)]
pub struct Survey {
    pub buckets: u64,
    pub slots: u64,
    pub bits: u64,
    /// The shortest code of a bucket, by its slots; `u32::MAX` where there is none.
    pub fewest_bits: Buffer<u32>,
    /// The start of the bit array, with the codes.
    pub bytes: Buffer<u8>,
}

/// A function's bit array, while tasks are appended to it.
#[derive(Debug, Default)]
#[repr(C)]
pub struct Merge {
    pub directory: Directory,
    pub bytes: Buffer<u8>,
    pub elements: u32,
    pub slots: u32,
    pub bits: u32,
    pub sampled_positions: Buffer<[u32; 2]>,
}
