//! Solves and encodes the splitting tree of one bucket after another.
//!
//! A node's search leaves its keys sorted by child in a spare buffer, and the two buffers swap roles on each level.
//! Unary parts are written as the nodes are solved. Fixed parts wait on a stack until the bucket ends, which reverses
//! them.

use super::Job;
use super::search::{self, Leaf, Split};
use crate::bits::kernel::Writer;
use crate::boundary::Buffer;
use crate::format::node::{self, BASE_SHIFT, LEAF_UNIT, SCALE_SHIFT};
use crate::format::shape::{Level, MAX_FANOUT, leaf_widths};
use crate::tasks::kernel::Goal;
use crate::vector::kernel::Available;
use core::ops::Range;

/// A search gives up after 16 bases, or 1,024 quotients. Each quotient covers about half of the expected trials or
/// more, so by then it has run hundreds of times too long.
const MAX_QUOTIENT: u32 = 16 << BASE_SHIFT;
/// Leaves room for the lanes of the last batch.
const MAX_SEED: u32 = u32::MAX - 64;

pub struct Trees<'a> {
    levels: &'a [Level],
    leaves: &'a [u8],
    backend: Available,
    bases: Buffer<u32>,
    codes: Writer<'a>,
    /// The fixed parts of the current bucket, as value and width.
    fixed: Buffer<[u32; 2]>,
    order: Option<&'a mut Buffer<u64>>,
}

impl<'a> Trees<'a> {
    pub fn new(job: &Job<'a>, codes: &'a mut Buffer<u64>, order: &'a mut Buffer<u64>) -> Self {
        Self {
            levels: job.shape.levels(),
            leaves: job.shape.leaves(),
            backend: job.backend,
            bases: Buffer::zeros(job.slots_by_keys.len()),
            codes: Writer::new(codes),
            fixed: Buffer::new(),
            order: (job.goal == Goal::CodesAndOrder).then_some(order),
        }
    }

    /// Appends a bucket's codes, and gives their length.
    pub fn bucket(&mut self, keys: &mut [u64], spare: &mut [u64], slots: u32) -> Option<u32> {
        let start = self.codes.len();
        self.subtree(self.levels, keys, &mut spare[..keys.len()], slots)?;
        while let Some([value, width]) = self.fixed.pop() {
            self.codes.push(value, width);
        }
        Some((self.codes.len() - start) as u32)
    }

    pub fn finish(self) {
        self.codes.finish();
    }

    fn subtree(&mut self, levels: &[Level], keys: &mut [u64], spare: &mut [u64], slots: u32) -> Option<()> {
        if (slots as usize) < self.leaves.len() {
            return self.leaf(keys, spare, slots);
        }
        let depth = levels.iter().rposition(|level| slots > level.unit as u32)?;
        let level = &levels[depth];
        let unit = level.unit as u32;
        let last = level.last_child(slots);
        let split = apportion(keys.len() as u32, slots, unit, level.scale(slots), last);
        self.split(keys, spare, &split, level.rice(last))?;
        let mut start = 0;
        for child in 0..last + 1 {
            let range = start..start + split.targets[child as usize] as usize;
            start = range.end;
            let child_slots = unit.min(slots - child * unit);
            self.subtree(&levels[..depth], &mut spare[range.clone()], &mut keys[range], child_slots)?;
        }
        Some(())
    }

    /// Finds the node's seed, and writes the keys to `by_child`, child after child.
    #[inline(never)]
    fn split(&mut self, keys: &[u64], by_child: &mut [u64], split: &Split, width: u32) -> Option<()> {
        let mut from = 0;
        loop {
            let seeds = self.prepare(keys, from, width)?;
            let bases = &self.bases[..keys.len()];
            from = match search::split(self.backend, bases, split, seeds.clone()) {
                Some(seed) if seed >= seeds.end => seeds.end,
                Some(seed) if distribute(keys, bases, by_child, split, seed) => {
                    self.code(seed >> width, seed, width);
                    return Some(());
                }
                Some(seed) => seed + 1,
                None => seeds.end,
            };
        }
    }

    #[inline(never)]
    fn leaf(&mut self, keys: &[u64], spare: &mut [u64], slots: u32) -> Option<()> {
        let (width, rotation_bits) = leaf_widths(self.leaves[slots as usize]);
        if slots < 2 {
            self.place(keys, 0, 0);
            return Some(());
        } else if keys.len() > slots as usize {
            // Where keys share slots, a leaf is a split into single slots.
            let split = apportion(keys.len() as u32, slots, LEAF_UNIT, slots << SCALE_SHIFT, slots - 1);
            return self.split(keys, spare, &split, width);
        }
        let leaf = Leaf { slots, rotations: 1 << rotation_bits };
        let seed_width = width - rotation_bits;
        let mut from = 0;
        loop {
            let seeds = self.prepare(keys, from, seed_width)?;
            from = seeds.end;
            if let Some([seed, rotation]) = search::leaf(self.backend, &self.bases[..keys.len()], leaf, seeds)
            {
                self.code(seed >> seed_width, seed << rotation_bits | rotation, width);
                self.place(keys, seed, rotation);
                return Some(());
            }
        }
    }

    /// Computes the bases for seed `from`, and gives the seeds from there on that share them.
    #[inline(always)]
    fn prepare(&mut self, keys: &[u64], from: u32, width: u32) -> Option<Range<u32>> {
        if from >> width >= MAX_QUOTIENT || from >= MAX_SEED {
            return None;
        }
        for (base, &key) in self.bases.iter_mut().zip(keys) {
            *base = node::base(key, from >> width);
        }
        let end = (u64::from(from) | ((1 << (width + BASE_SHIFT)) - 1)) + 1;
        Some(from..end.min(MAX_SEED.into()) as u32)
    }

    #[inline(always)]
    fn code(&mut self, quotient: u32, low: u32, width: u32) {
        // The one that ends a unary part is written with the next, as the last has none.
        let follows = u32::from(!self.fixed.is_empty());
        self.codes.push(follows, follows);
        self.codes.push_zeros(quotient);
        self.fixed.push([low & !(u32::MAX << width), width]);
    }

    #[inline(always)]
    fn place(&mut self, keys: &[u64], seed: u32, rotation: u32) {
        if let Some(order) = &mut self.order {
            place(order, keys, &self.bases, seed, rotation);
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

/// Shares the keys out in proportion to the slots of the children.
#[inline(always)]
fn apportion(keys: u32, slots: u32, unit: u32, scale: u32, last: u32) -> Split {
    let mut targets = [0; MAX_FANOUT];
    let mut before = 0;
    for (child, target) in (1..).zip(&mut targets) {
        *target = slots.min(child * unit) - slots.min((child - 1) * unit);
    }
    if keys != slots {
        for (child, target) in (1..last + 2).zip(&mut targets) {
            *target = keys * slots.min(child * unit) / slots - before;
            before += *target;
        }
    }
    Split { unit, scale, children: last as usize + 1, targets }
}

/// Writes the keys to `by_child`, child after child, and tells whether every child met its target.
#[inline(always)]
fn distribute(keys: &[u64], bases: &[u32], by_child: &mut [u64], split: &Split, seed: u32) -> bool {
    let (mut cursors, mut ends) = ([0; 16], [0; 16]);
    let mut total = 0;
    for (child, &target) in split.targets.iter().enumerate() {
        (cursors[child], ends[child]) = (total, total + target);
        total += target;
    }
    let multiplier = node::multiplier(seed, split.unit);
    for (&key, base) in keys.iter().zip(bases) {
        let cursor = &mut cursors[node::child(base.wrapping_mul(multiplier), split.scale) as usize];
        let Some(place) = by_child.get_mut(*cursor as usize) else {
            return false;
        };
        *place = key;
        *cursor += 1;
    }
    (0..split.children).all(|child| cursors[child] == ends[child])
}
