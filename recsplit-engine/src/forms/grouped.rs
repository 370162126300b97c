//! `grouped`: one RecSplit function, in which the strings of each length have whole buckets and so lie together.

use crate::Error;
use crate::index::{self, Index, Job};
use crate::keys::{Lengths, gather};
use crate::recsplit::{Parameters, Plan};
use crate::signatures::kernel::optimised::confine;
use crate::store::Groups;

#[derive(Debug)]
pub struct Grouped {
    pub index: Index,
    /// The top halves of the signatures at which each group's buckets start, and at which the last one's end.
    pub bounds: Vec<u32>,
    pub keys: Groups,
}

impl Grouped {
    pub(crate) fn build(
        job: &Job<'_>,
        parameters: Parameters,
        lengths: Lengths,
    ) -> Result<(Self, Vec<u32>), Error> {
        let mut plan = Plan::new(parameters, job.keys.len())?;
        let bounds = share_buckets(&mut plan, &lengths);
        let (index, rows) = index::trees(job, plan, &|signatures| {
            for (group, bounds) in bounds.windows(2).enumerate() {
                confine(signatures, lengths.rows_of(group), bounds[0], bounds[1]);
            }
        })?;
        let keys = Groups::new(&gather(job.keys, &rows), lengths.groups, [0; 2]);
        Ok((Self { index, bounds, keys }, rows))
    }

    pub fn size(&self) -> usize {
        self.index.size() + size_of_val(&self.bounds[..]) + self.keys.size()
    }
}

/// Gives each group whole buckets, and returns their bounds.
fn share_buckets(plan: &mut Plan, lengths: &Lengths) -> Vec<u32> {
    let (mean, mut firsts) = (plan.keys.div_ceil(plan.buckets), vec![0]);
    for group in 0..lengths.count() {
        firsts.push(firsts[group] + (lengths.rows_of(group).len() as u32).div_ceil(mean));
    }
    plan.buckets = firsts[lengths.count()].next_multiple_of(plan.prefixes);
    let bound =
        |&first: &u32| (u64::from(first) << 32).div_ceil(plan.buckets.into()).min(u32::MAX.into()) as u32;
    firsts.iter().map(bound).collect()
}
