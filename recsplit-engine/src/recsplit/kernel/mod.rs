//! The work for each key: signatures, to buckets, to seeds, to bits.

pub mod buckets;
pub mod codes;
mod merge;
pub mod nodes;
pub mod search;
pub mod tree;
mod types;

pub use types::{Job, Merge, Outcome, Survey};

use crate::boundary::{Slice, entry_points};
use crate::format::directory::Directory;
use crate::tasks::kernel::Solved;
use buckets::solve;
use merge::{append, finish_merge, start_merge, survey};

entry_points! {
    fn solve(job: &Job<'_>, signatures: &[Slice<'_, u64>], solved: &mut Solved) -> Outcome;
    fn survey(totals: &mut Survey, solved: &Solved);
    fn start_merge(survey: &mut Survey, merge: &mut Merge) -> bool;
    fn append(merge: &mut Merge, solved: &Solved);
    fn finish_merge(merge: &mut Merge) -> Directory;
}
