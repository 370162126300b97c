//! Solves the trees of many buckets level by level, and leaves the search for seeds to a [`Device`].
//!
//! A GPU wants thousands of searches at once, where a core takes one node after another. So this walks all trees of a
//! task together: it hands over their roots, sends the keys to the children, and hands over those. The nodes, their
//! seeds and their codes are the kernel's, and so the bytes are too.
//!
//! A device is not trusted. Each seed that it gives is tried here once more.

pub use super::kernel::nodes::Node;

use super::estimate::Effort;
use super::kernel::nodes::{Width, children, distribute};
use super::kernel::{buckets, codes::Codes, search::scalar};
use super::{Plan, Solver, solve::result};
use crate::boundary::Slice;
use crate::tasks::{Failure, Goal, Resources, Schedule, Solve, Solved, Task};
use crate::{Error, ErrorKind};
use std::{cmp::Reverse, ops::Range, sync::Arc};

/// A task has from one to two times as many keys, if the function has. So many leaves about fill a dispatch.
const TASK_KEYS: u32 = 1 << 19;

/// What `recsplit-gpu` implements.
pub trait Device: Send + Sync {
    /// For each search, the lowest of its seeds that works.
    fn search(&self, searches: &[Search<'_>]) -> Result<Vec<Option<u32>>, Error>;
}

#[derive(Debug)]
pub struct Search<'a> {
    pub node: &'a Node,
    /// One for each key.
    pub bases: &'a [u32],
    pub seeds: Range<u32>,
    /// How many seeds such a search tries on average.
    pub expected_trials: f64,
    /// About how much of the whole function's work it is.
    pub share: f64,
}

/// Takes a [`Solver`]'s place.
#[allow(missing_debug_implementations)] // It holds a device.
pub struct OnDevice {
    pub solver: Solver,
    device: Arc<dyn Device>,
    /// By a node's slots.
    efforts: Vec<Effort>,
    /// The sum of all nodes' efforts.
    seconds: f64,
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

impl OnDevice {
    pub fn new(plan: Plan, resources: &Resources, device: Arc<dyn Device>) -> Self {
        let most_slots = plan.slots_by_keys.last().map_or(0, |&slots| u32::from(slots));
        let efforts = (0..=most_slots).map(|slots| plan.root(slots)).collect();
        let shards = resources.all_keys.map_or(1.0, |all| all as f64 / f64::from(plan.keys));
        let seconds = plan.search_seconds();
        // The estimate is for a processor, so no search is refused by it.
        let mut solver = Solver::unrefused(plan, seconds, resources);
        solver.schedule.cut_into(solver.plan.keys / TASK_KEYS);
        Self { solver, device, efforts, seconds: shards * seconds }
    }

    fn open(&self, keys: Range<usize>, slots: Range<u32>) -> Option<Open> {
        let shape = &self.solver.plan.shape;
        let (node, width) = Node::of(shape.levels(), shape.leaves(), keys.len() as u32, slots.len() as u32)?;
        Some(Open { node, width, keys, slots, from: 0 })
    }

    /// Asks for the seeds of one level, and gives the next. The keys of each split end up sorted by child.
    fn descend(
        &self,
        level: Vec<Open>,
        keys: &mut [u64],
        closed: &mut Vec<Closed>,
    ) -> Result<Vec<Open>, Failure> {
        let mut bases = vec![0; keys.len()];
        let prepare =
            |it: &Open| it.width.prepare(&keys[it.keys.clone()], &mut bases[it.keys.clone()], it.from);
        let seeds: Vec<Range<u32>> =
            level.iter().map(prepare).collect::<Option<_>>().ok_or(Failure::Unlucky)?;
        let searches = Vec::from_iter(level.iter().zip(&seeds).map(|(it, seeds)| {
            let Effort { seeds: expected_trials, seconds } = self.efforts[it.slots.len()];
            let (bases, share) = (&bases[it.keys.clone()], seconds / self.seconds);
            Search { node: &it.node, bases, seeds: seeds.clone(), expected_trials, share }
        }));
        let found = self.device.search(&searches)?;
        if found.len() != level.len() {
            return Err(faulty());
        }
        let (mut next, mut unsorted) = (Vec::new(), Vec::new());
        for ((open, seeds), seed) in level.into_iter().zip(seeds).zip(found) {
            let (keys, bases) = (&mut keys[open.keys.clone()], &bases[open.keys.clone()]);
            let (seed, rotation) = match (seed, &open.node) {
                (None, _) => {
                    next.push(Open { from: seeds.end, ..open });
                    continue;
                }
                (Some(seed), _) if !seeds.contains(&seed) => return Err(faulty()),
                (Some(seed), Node::Leaf(leaf)) => {
                    scalar::leaf(bases, *leaf, seed..seed + 1).ok_or_else(faulty)?.into()
                }
                (Some(seed), Node::Split(split)) => {
                    keys.clone_into(&mut unsorted);
                    if !distribute(&unsorted, bases, keys, split, seed) {
                        return Err(faulty());
                    }
                    let (start, mut slot) = (open.keys.start, open.slots.start);
                    for (keys, slots) in children(split, open.slots.len() as u32) {
                        next.extend(self.open(start + keys.start..start + keys.end, slot..slot + slots));
                        slot += slots;
                    }
                    (seed, 0)
                }
            };
            closed.push(Closed { width: open.width, slots: open.slots, seed, rotation });
        }
        Ok(next)
    }
}

impl Solve for OnDevice {
    fn schedule(&self) -> &Schedule {
        self.solver.schedule()
    }

    fn solve_task(&self, task: &Task, signatures: &[&[u64]], goal: Goal) -> Result<Solved, Failure> {
        if goal != Goal::Codes {
            return self.solver.solve_task(task, signatures, goal);
        }
        let job = self.solver.job(task, goal);
        let (mut keys, ends) =
            buckets::sort(&job, &Vec::from_iter(signatures.iter().map(|&share| Slice::from(share))));
        result(buckets::check(&job, &keys, &ends))?;

        let (mut level, mut sizes, mut start, mut slot) = (Vec::new(), Vec::new(), 0, 0);
        for end in ends.iter().map(|&end| end as usize) {
            let slots = u32::from(job.slots_by_keys[end - start]);
            level.extend(self.open(start..end, slot..slot + slots));
            sizes.push([slots, 0]);
            (start, slot) = (end, slot + slots);
        }
        let mut closed = Vec::new();
        while !level.is_empty() {
            level = self.descend(level, &mut keys, &mut closed)?;
        }
        Ok(encode(closed, sizes))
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
