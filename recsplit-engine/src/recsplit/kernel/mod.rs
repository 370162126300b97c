//! The work for each key: signatures, to buckets, to seeds, to bits.

mod buckets;
mod merge;
mod search;
mod tree;
mod types;

pub use search::Backend;
pub use types::{Goal, Job, Merge, Outcome, Solved, Survey};

use crate::boundary::{Buffer, Slice, entry_points};
use crate::format::directory::Directory;
use buckets::{scatter, solve};
use merge::{append, finish_merge, start_merge, survey};

entry_points! {
    fn scatter(signatures: &[u64], partitions: &mut [Buffer<u64>]);
    fn solve(job: &Job<'_>, signatures: &[Slice<'_, u64>], solved: &mut Solved) -> Outcome;
    fn survey(totals: &mut Survey, solved: &Solved);
    fn start_merge(survey: &Survey, merge: &mut Merge) -> bool;
    fn append(merge: &mut Merge, solved: &Solved);
    fn finish_merge(merge: &mut Merge) -> Directory;
}
