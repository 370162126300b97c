//! Solves the splitting tree of one bucket after another, depth first.
//!
//! A node's search leaves its keys sorted by child in a spare buffer, and the two buffers swap roles on each level.

use super::Job;
use super::codes::Codes;
use super::nodes::{Node, Width, children, distribute};
use super::search::{self, Leaf, Split};
use crate::boundary::Buffer;
use crate::format::node::{self, LEAF_UNIT};
use crate::format::shape::Level;
use crate::tasks::kernel::Goal;
use crate::vector::kernel::Available;

pub struct Trees<'a> {
    levels: &'a [Level],
    leaves: &'a [u8],
    backend: Available,
    bases: Buffer<u32>,
    codes: Codes<'a>,
    order: Option<&'a mut Buffer<u64>>,
}

impl<'a> Trees<'a> {
    pub fn new(job: &Job<'a>, codes: &'a mut Buffer<u64>, order: &'a mut Buffer<u64>) -> Self {
        Self {
            levels: job.shape.levels(),
            leaves: job.shape.leaves(),
            backend: job.backend,
            bases: Buffer::zeros(job.slots_by_keys.len()),
            codes: Codes::new(codes),
            order: (job.goal == Goal::CodesAndOrder).then_some(order),
        }
    }

    /// Appends a bucket's codes, and gives their length.
    pub fn bucket(&mut self, keys: &mut [u64], spare: &mut [u64], slots: u32) -> Option<u32> {
        self.subtree(keys, &mut spare[..keys.len()], slots)?;
        Some(self.codes.end_bucket())
    }

    pub fn finish(self) {
        self.codes.finish();
    }

    fn subtree(&mut self, keys: &mut [u64], spare: &mut [u64], slots: u32) -> Option<()> {
        match &Node::of(self.levels, self.leaves, keys.len() as u32, slots) {
            None => self.place(keys, 0, 0),
            Some((Node::Leaf(leaf), width)) => {
                let [seed, rotation] = solve_leaf(self.backend, keys, &mut self.bases, *leaf, *width)?;
                self.codes.push(*width, seed, rotation);
                self.place(keys, seed, rotation);
            }
            Some((Node::Split(split), width)) => {
                let seed = solve_split(self.backend, keys, &mut self.bases, spare, split, *width)?;
                self.codes.push(*width, seed, 0);
                for (range, slots) in children(split, slots) {
                    self.subtree(&mut spare[range.clone()], &mut keys[range], slots)?;
                }
            }
        }
        Some(())
    }

    #[inline(always)]
    fn place(&mut self, keys: &[u64], seed: u32, rotation: u32) {
        if let Some(order) = &mut self.order {
            place(order, keys, &self.bases, seed, rotation);
        }
    }
}

/// Gives the node's seed, and writes the keys to `by_child`, child after child.
#[inline(never)]
pub fn solve_split(
    backend: Available,
    keys: &[u64],
    bases: &mut [u32],
    by_child: &mut [u64],
    split: &Split,
    width: Width,
) -> Option<u32> {
    let (bases, mut from) = (&mut bases[..keys.len()], 0);
    loop {
        let seeds = width.prepare(keys, bases, from)?;
        from = match search::split(backend, bases, split, seeds.clone()) {
            Some(seed) if seed >= seeds.end => seeds.end,
            Some(seed) if distribute(keys, bases, by_child, split, seed) => return Some(seed),
            Some(seed) => seed + 1,
            None => seeds.end,
        };
    }
}

/// Gives the node's seed and rotation.
#[inline(never)]
pub fn solve_leaf(
    backend: Available,
    keys: &[u64],
    bases: &mut [u32],
    leaf: Leaf,
    width: Width,
) -> Option<[u32; 2]> {
    let (bases, mut from) = (&mut bases[..keys.len()], 0);
    loop {
        let seeds = width.prepare(keys, bases, from)?;
        from = seeds.end;
        if let Some(found) = search::leaf(backend, bases, leaf, seeds) {
            return Some(found);
        }
    }
}

#[inline(never)]
fn place(order: &mut Buffer<u64>, keys: &[u64], bases: &[u32], seed: u32, rotation: u32) {
    let start = order.len();
    order.extend_from_slice(keys);
    for (&key, &base) in keys.iter().zip(bases) {
        let slot = node::slot(node::hash(base, seed, LEAF_UNIT), keys.len() as u32, rotation);
        order[start + slot as usize] = key;
    }
}
