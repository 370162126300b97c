//! What a device is asked.

use crate::Error;
use crate::recsplit::{Plan, estimate::Effort, kernel::nodes::Node};
use crate::tasks::Resources;
use std::{ops::Range, sync::Arc};

/// What `recsplit-gpu` implements.
pub trait Device: Send + Sync {
    /// It gets the nodes that need at least so many trials on average. The processor solves the others.
    fn least_trials(&self) -> f64;

    /// For each search, the lowest of its seeds that works.
    fn search(&self, searches: &[Search<'_>]) -> Result<Vec<Option<u32>>, Error>;

    /// Is told that the processor has done this much more of the whole function's work.
    fn advance(&self, share: f64);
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

/// A device, and what its searches will take.
pub struct Workload {
    pub device: Arc<dyn Device>,
    /// By a node's slots.
    efforts: Vec<Effort>,
    /// The sum of all nodes' efforts.
    seconds: f64,
}

impl Workload {
    /// `seconds` is the estimate for the whole `plan`.
    pub fn new(plan: &Plan, seconds: f64, resources: &Resources, device: Arc<dyn Device>) -> Self {
        let most_slots = plan.slots_by_keys.last().map_or(0, |&slots| u32::from(slots));
        let efforts = (0..=most_slots).map(|slots| plan.root(slots)).collect();
        let shards = resources.all_keys.map_or(1.0, |all| all as f64 / f64::from(plan.keys));
        Self { efforts, seconds: shards * seconds, device }
    }

    /// Whether the device gets a node of so many `slots`.
    pub fn includes(&self, slots: usize) -> bool {
        self.efforts[slots].seeds >= self.device.least_trials()
    }

    /// The search for a node of so many `slots`.
    pub fn search<'a>(
        &self,
        node: &'a Node,
        slots: usize,
        bases: &'a [u32],
        seeds: Range<u32>,
    ) -> Search<'a> {
        Search { node, bases, seeds, expected_trials: self.efforts[slots].seeds, share: self.share(slots) }
    }

    pub fn share(&self, slots: usize) -> f64 {
        self.efforts[slots].seconds / self.seconds
    }
}
