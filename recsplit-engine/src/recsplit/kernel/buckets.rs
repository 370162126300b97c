//! Sorts a task's signatures into buckets, by counting them and then placing them, and solves each bucket.

use super::tree::Trees;
use super::{Job, Outcome};
use crate::boundary::{Buffer, Slice};
use crate::format::{mix::reduce, node};
use crate::tasks::kernel::{Goal, Solved};

/// Solves the job's buckets, and ignores the signatures of others.
pub fn solve(job: &Job<'_>, signatures: &[Slice<'_, u64>], solved: &mut Solved) -> Outcome {
    let (mut sorted, ends) = sort(job, signatures);
    let outcome = check(job, &sorted, &ends);
    if outcome != Outcome::Solved || job.goal == Goal::Check {
        return outcome;
    }
    let mut spare = Buffer::zeros(job.slots_by_keys.len());
    solved.sizes = Buffer::zeros(ends.len());
    let mut trees = Trees::new(job, &mut solved.codes, &mut solved.order);
    let mut start = 0;
    for (&end, size) in ends.iter().zip(solved.sizes.iter_mut()) {
        let keys = &mut sorted[start..end as usize];
        let slots = job.slots_by_keys[keys.len()] as u32;
        let Some(bits) = trees.bucket(keys, &mut spare, slots) else {
            return Outcome::Unlucky;
        };
        *size = [slots, bits];
        start = end as usize;
    }
    trees.finish();
    Outcome::Solved
}

/// The job's signatures by bucket, and where each bucket ends.
#[inline(never)]
pub fn sort(job: &Job<'_>, signatures: &[Slice<'_, u64>]) -> (Buffer<u64>, Buffer<u32>) {
    let bucket = |signature| reduce(signature, job.buckets).wrapping_sub(job.first_bucket) as usize;
    let mut cursors = Buffer::<u32>::zeros((job.end_bucket - job.first_bucket) as usize);
    for &share in signatures {
        for &signature in share.get() {
            if let Some(count) = cursors.get_mut(bucket(signature)) {
                *count += 1;
            }
        }
    }
    let mut total = 0;
    for cursor in cursors.iter_mut() {
        total += core::mem::replace(cursor, total);
    }
    let mut sorted = Buffer::zeros(total as usize);
    for &share in signatures {
        for &signature in share.get() {
            if let Some(cursor) = cursors.get_mut(bucket(signature)) {
                sorted[*cursor as usize] = signature;
                *cursor += 1;
            }
        }
    }
    (sorted, cursors)
}

/// Looks for equal signatures and for oversized buckets, on which a search would never end.
#[inline(never)]
pub fn check(job: &Job<'_>, sorted: &[u64], ends: &[u32]) -> Outcome {
    // A hash table of 8,192 places, which the largest bucket leaves at least half empty.
    const PLACE_BITS: u32 = 13;
    const PLACES: usize = 1 << PLACE_BITS;
    // A place holds a position plus one. Those from earlier buckets count as vacant.
    let mut places = [0u32; PLACES];
    let mut outcome = Outcome::Solved;
    let mut start = 0;
    for &end in ends {
        if (end - start) as usize >= job.slots_by_keys.len() {
            outcome = Outcome::Unlucky;
        }
        for position in start..end.min(start + PLACES as u32 / 2) {
            let signature = sorted[position as usize];
            let mut place = (node::hash(node::base(signature, 0), 1, 0) >> (32 - PLACE_BITS)) as usize;
            while places[place] > start {
                if sorted[places[place] as usize - 1] == signature {
                    return Outcome::Collision(signature);
                }
                place = (place + 1) % PLACES;
            }
            places[place] = position + 1;
        }
        start = end;
    }
    outcome
}
