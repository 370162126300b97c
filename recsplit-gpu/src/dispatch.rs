//! Packs searches into the arrays that the shader reads.
//!
//! A dispatch brings all that it needs, and the device keeps nothing from one to the next. A search is resumed by
//! sending it again with a later first seed.

use crate::schedule::{Allowance, Budget};
use crate::shader::{ECHO_SHIFT, Node};
use recsplit_engine::device::{self, Search};
use recsplit_engine::format::node::{LEAF_UNIT, seed_offset};

/// It also bounds the nodes, since each has one or more.
pub const MOST_WORKGROUPS: u32 = wgpu::Limits::defaults().max_compute_workgroups_per_dimension;
const _: () = assert!(MOST_WORKGROUPS < 1 << ECHO_SHIFT);
/// The bases of as many leaves of 24 keys, or of all keys of a task.
pub const MOST_WORDS: usize = 1 << 21;
/// What a trial takes besides its keys and its ways.
const STEPS_OF_A_SEED: u32 = 4;

#[derive(Debug)]
pub struct Dispatch {
    pub nodes: Vec<Node>,
    pub words: Vec<u32>,
    pub node_of_workgroup: Vec<u32>,
    steps_left: u64,
    number: u32,
}

/// The steps of one trial.
pub fn steps(node: &Node) -> u32 {
    node.keys + node.ways + STEPS_OF_A_SEED
}

impl Dispatch {
    pub fn new(Budget(steps_left): Budget, number: u32) -> Self {
        Self { nodes: Vec::new(), words: Vec::new(), node_of_workgroup: Vec::new(), steps_left, number }
    }

    /// Adds a search from the seed `from` on, unless the dispatch is full. An empty one has room for any.
    pub fn add(&mut self, search: &Search<'_>, from: u32) -> Option<Allowance> {
        let (node, unit, targets) = describe(search);
        let free = MOST_WORKGROUPS - self.node_of_workgroup.len() as u32;
        let allowance = Allowance::new(search.expected_trials, steps(&node), free, self.steps_left);
        let cost = u64::from(allowance.most_trials()) * u64::from(steps(&node));
        if free == 0 || self.words.len() + search.bases.len() + targets.len() > MOST_WORDS {
            return None;
        }
        self.steps_left = self.steps_left.checked_sub(cost)?;
        self.node_of_workgroup.extend((0..allowance.workgroups).map(|_| self.nodes.len() as u32));
        self.nodes.push(Node {
            start: self.words.len() as u32,
            first_seed: from.wrapping_add(seed_offset(unit)),
            trials: allowance.most_trials().min(search.seeds.end - from),
            batches: allowance.batches,
            turns: allowance.turns,
            echo: self.number << ECHO_SHIFT,
            ..node
        });
        self.words.extend_from_slice(search.bases);
        self.words.extend_from_slice(targets);
        Some(allowance)
    }
}

/// What is the same in every dispatch of a search, with its level's unit and its targets.
fn describe<'a>(search: &Search<'a>) -> (Node, u32, &'a [u32]) {
    let node = Node { keys: search.bases.len() as u32, ..Node::default() };
    match search.node {
        device::Node::Leaf(leaf) => {
            (Node { is_leaf: 1, scale: leaf.slots, ways: leaf.rotations, ..node }, LEAF_UNIT, &[])
        }
        device::Node::Split(split) => {
            let (targets, ways) = (&split.targets[..split.children], split.children as u32);
            let counter_width = u32::BITS / ways;
            let wanted_counters =
                targets.iter().rfold(0, |above: u32, &target| (above << counter_width).wrapping_add(target));
            (Node { scale: split.scale, ways, counter_width, wanted_counters, ..node }, split.unit, targets)
        }
    }
}
