//! Goes down the trees of one task, level by level.

use super::{kernel::optimised, search::Workload};
use crate::boundary::Buffer;
use crate::recsplit::kernel::nodes::{Node, Width, children, distribute};
use crate::recsplit::kernel::{Job, codes::Codes, search::scalar};
use crate::tasks::{Failure, Solved};
use crate::{Error, ErrorKind};
use std::{cmp::Reverse, mem, ops::Range};

pub struct Walk<'a> {
    job: &'a Job<'a>,
    workload: &'a Workload,
    /// Sorted by bucket, and below each closed split by child.
    keys: Buffer<u64>,
    /// One for each key.
    bases: Vec<u32>,
    /// A copy of one node's keys.
    unsorted: Vec<u64>,
    /// The device's next level.
    open: Vec<Open>,
    closed: Vec<Closed>,
    /// The share of the work that was done here since the device was last told.
    untold: f64,
}

/// A node that has no seed yet.
struct Open {
    node: Node,
    width: Width,
    keys: Range<usize>,
    /// Counted from the task's first.
    slots: Range<u32>,
    /// All seeds before this have failed.
    from: u32,
}

struct Closed {
    width: Width,
    slots: Range<u32>,
    seed: u32,
    rotation: u32,
}

impl<'a> Walk<'a> {
    pub fn new(job: &'a Job<'a>, workload: &'a Workload, keys: Buffer<u64>) -> Self {
        let bases = vec![0; keys.len()];
        Self {
            job,
            workload,
            keys,
            bases,
            unsorted: Vec::new(),
            open: Vec::new(),
            closed: Vec::new(),
            untold: 0.0,
        }
    }

    /// `ends` says where each bucket's keys end.
    pub fn solve(mut self, ends: &[u32]) -> Result<Solved, Failure> {
        let (mut sizes, mut start, mut slot) = (Vec::with_capacity(ends.len()), 0, 0);
        for end in ends.iter().map(|&end| end as usize) {
            let slots = u32::from(self.job.slots_by_keys[end - start]);
            self.enter(start..end, slot..slot + slots)?;
            sizes.push([slots, 0]);
            (start, slot) = (end, slot + slots);
        }
        loop {
            self.workload.device.advance(mem::take(&mut self.untold));
            if self.open.is_empty() {
                return Ok(encode(self.closed, sizes));
            }
            self.descend()?;
        }
    }

    /// Solves the tree of these keys and slots, down to the nodes that are for the device.
    fn enter(&mut self, keys: Range<usize>, slots: Range<u32>) -> Result<(), Failure> {
        let (levels, leaves) = (self.job.shape.levels(), self.job.shape.leaves());
        let Some((node, width)) = Node::of(levels, leaves, keys.len() as u32, slots.len() as u32) else {
            return Ok(());
        };
        let open = Open { node, width, keys, slots, from: 0 };
        if self.workload.includes(open.slots.len()) {
            self.open.push(open);
            return Ok(());
        }
        let (keys, bases) = (&mut self.keys[open.keys.clone()], &mut self.bases[open.keys.clone()]);
        keys.clone_into(&mut self.unsorted);
        let mut found = [0; 2];
        if !optimised::solve_node(self.job, &open.node, &open.width, &self.unsorted, bases, keys, &mut found)
        {
            return Err(Failure::Unlucky);
        }
        self.untold += self.workload.share(open.slots.len());
        self.close(open, found)
    }

    /// Asks the device for the seeds of all open nodes, which opens the next level.
    fn descend(&mut self) -> Result<(), Failure> {
        let level = mem::take(&mut self.open);
        let prepare = |it: &Open| {
            it.width.prepare(&self.keys[it.keys.clone()], &mut self.bases[it.keys.clone()], it.from)
        };
        let seeds: Vec<Range<u32>> =
            level.iter().map(prepare).collect::<Option<_>>().ok_or(Failure::Unlucky)?;
        let searches = Vec::from_iter(level.iter().zip(&seeds).map(|(it, seeds)| {
            self.workload.search(&it.node, it.slots.len(), &self.bases[it.keys.clone()], seeds.clone())
        }));
        let found = self.workload.device.search(&searches)?;
        if found.len() != level.len() {
            return Err(faulty());
        }
        for ((open, seeds), seed) in level.into_iter().zip(seeds).zip(found) {
            match seed {
                None => self.open.push(Open { from: seeds.end, ..open }),
                Some(seed) if seeds.contains(&seed) => {
                    let rotation = self.check(&open, seed).ok_or_else(faulty)?;
                    self.close(open, [seed, rotation])?;
                }
                Some(_) => return Err(faulty()),
            }
        }
        Ok(())
    }

    /// Gives the rotation, if the seed works. The keys of a split end up sorted by child.
    fn check(&mut self, open: &Open, seed: u32) -> Option<u32> {
        let (keys, bases) = (&mut self.keys[open.keys.clone()], &self.bases[open.keys.clone()]);
        match &open.node {
            Node::Leaf(leaf) => scalar::leaf(bases, *leaf, seed..seed + 1).map(|[_, rotation]| rotation),
            Node::Split(split) => {
                keys.clone_into(&mut self.unsorted);
                distribute(&self.unsorted, bases, keys, split, seed).then_some(0)
            }
        }
    }

    /// Keeps a node's code, and enters its children.
    fn close(&mut self, open: Open, [seed, rotation]: [u32; 2]) -> Result<(), Failure> {
        self.closed.push(Closed { width: open.width, slots: open.slots.clone(), seed, rotation });
        if let Node::Split(split) = &open.node {
            let (start, mut slot) = (open.keys.start, open.slots.start);
            for (keys, slots) in children(split, open.slots.len() as u32) {
                self.enter(start + keys.start..start + keys.end, slot..slot + slots)?;
                slot += slots;
            }
        }
        Ok(())
    }
}

/// `sizes` has each bucket's slots, and gets the length of its codes.
fn encode(mut nodes: Vec<Closed>, mut sizes: Vec<[u32; 2]>) -> Solved {
    // Preorder: a node starts where its first child does, and ends later.
    nodes.sort_by_key(|node| (node.slots.start, Reverse(node.slots.end)));
    let (mut nodes, mut solved, mut end) = (nodes.into_iter().peekable(), Solved::default(), 0);
    let mut codes = Codes::new(&mut solved.codes);
    for [slots, bits] in &mut sizes {
        end += *slots;
        while let Some(node) = nodes.next_if(|node| node.slots.start < end) {
            codes.push(node.width, node.seed, node.rotation);
        }
        *bits = codes.end_bucket();
    }
    codes.finish();
    Solved { sizes: sizes.into(), ..solved }
}

fn faulty() -> Failure {
    Error::new(ErrorKind::Device, "the device gave a seed that does not work, so its driver is faulty").into()
}
