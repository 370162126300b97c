//! How long a search will take. The figure does not depend on the host, so neither does a refusal.

use super::{Plan, kernel::nodes::top_level};
use crate::format::shape::leaf_widths;
use crate::odds::{Log, ONE};

/// Hashes of one key under one seed that a core with AVX2 computes in a second. It is a round figure, not derived.
const HASHES_PER_SECOND: f64 = 8e9;
/// Bucket sizes with a chance under `e^-30`, or one in `10^13`, are left out.
const LEAST_LOG_ODDS: f64 = -30.0;
/// What a key costs in a leaf's trial, where it costs 1 in a split's. It is tuned, not derived.
const LEAF_KEY_COST: f64 = 1.5;

fn trials(log: Log) -> f64 {
    (log as f64 / ONE as f64).exp2()
}

/// What one node's search takes on average.
#[derive(Clone, Copy)]
pub struct Effort {
    #[cfg_attr(not(feature = "functions"), expect(dead_code))]
    pub seeds: f64,
    pub seconds: f64,
}

impl Plan {
    /// The seconds that one core spends searching.
    pub fn search_seconds(&self) -> f64 {
        if self.buckets == 1 {
            return self.tree_seconds(self.density.slots(self.keys));
        }
        // Bucket sizes are Poisson. Large buckets differ little in cost, so a sample will do.
        let mean = f64::from(self.keys) / f64::from(self.buckets);
        let step = (mean.sqrt() as usize / 2).max(1);
        let (mut log_odds, mut seconds, mut weights) = (-mean, 0.0, 0.0);
        for (keys, &slots) in self.slots_by_keys.iter().enumerate() {
            if keys % step == 0 && log_odds > LEAST_LOG_ODDS {
                seconds += log_odds.exp() * self.tree_seconds(slots.into());
                weights += log_odds.exp();
            }
            log_odds += (mean / (keys + 1) as f64).ln();
        }
        seconds / weights * f64::from(self.buckets)
    }

    /// The seconds that it takes to solve a tree.
    fn tree_seconds(&self, slots: u32) -> f64 {
        let below = self.children(slots).map_or(0.0, |(whole, unit, rest)| {
            f64::from(whole) * self.tree_seconds(unit) + self.tree_seconds(rest)
        });
        self.root(slots).seconds + below
    }

    /// What the root alone takes, in a tree of so many slots.
    pub(crate) fn root(&self, slots: u32) -> Effort {
        let keys = f64::from(self.density.keys(slots));
        let (seeds, cost) = match self.children(slots) {
            None if slots < 2 => (0.0, 0.0),
            None => {
                let rotations = f64::from(1 << leaf_widths(self.shape.leaves()[slots as usize]).1);
                (trials(self.density.leaf_trials(slots)) / rotations, LEAF_KEY_COST * keys + rotations)
            }
            Some((whole, unit, rest)) => (trials(self.density.split_trials(whole, unit, rest)), keys),
        };
        Effort { seeds, seconds: seeds * cost / HASHES_PER_SECOND }
    }

    /// A split's whole children, the slots of each, and those of its last child. `None` for a leaf.
    fn children(&self, slots: u32) -> Option<(u32, u32, u32)> {
        let level = top_level(self.shape.levels(), slots)?;
        let (whole, unit) = (level.last_child(slots), u32::from(level.unit));
        Some((whole, unit, slots - whole * unit))
    }
}
