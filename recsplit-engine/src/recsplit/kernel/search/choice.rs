//! Takes each search to its back end.

use super::node::{Leaf, Split};
use super::{scalar, vector};
use crate::vector::kernel::{Available, Backend, Lanes, OnLanes, run};
use core::ops::Range;

struct Search<'a, Node>(&'a [u32], Node, Range<u32>);

impl OnLanes for Search<'_, &Split> {
    type Output = Option<u32>;

    #[inline(always)]
    fn run<V: Lanes>(self) -> Option<u32> {
        vector::split::<V>(self.0, self.1, self.2)
    }
}

impl OnLanes for Search<'_, Leaf> {
    type Output = Option<[u32; 2]>;

    #[inline(always)]
    fn run<V: Lanes>(self) -> Option<[u32; 2]> {
        vector::leaf::<V>(self.0, self.1, self.2)
    }
}

/// May give a seed that does not work, but never passes one that does.
#[inline(always)]
pub fn split(backend: Available, bases: &[u32], split: &Split, seeds: Range<u32>) -> Option<u32> {
    match backend.get() {
        Backend::Scalar => scalar::split(bases, split, seeds),
        _ => run(backend, Search(bases, split, seeds)),
    }
}

/// Gives a seed and a rotation.
#[inline(always)]
pub fn leaf(backend: Available, bases: &[u32], leaf: Leaf, seeds: Range<u32>) -> Option<[u32; 2]> {
    match backend.get() {
        Backend::Scalar => scalar::leaf(bases, leaf, seeds),
        _ => run(backend, Search(bases, leaf, seeds)),
    }
}
