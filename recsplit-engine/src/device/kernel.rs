//! Lets the processor solve a single node, with the same optimised search as in a whole tree.

use crate::boundary::entry_points;
use crate::recsplit::kernel::{Job, nodes::Node, tree};

entry_points! {
    fn solve_root(job: &Job<'_>, slots: u32, keys: &[u64], bases: &mut [u32], by_child: &mut [u64], found: &mut [u32; 2]) -> bool;
}

/// Finds the seed and the rotation of a tree's root, if it has them. A split also writes the keys to `by_child`.
fn solve_root(
    job: &Job<'_>,
    slots: u32,
    keys: &[u64],
    bases: &mut [u32],
    by_child: &mut [u64],
    found: &mut [u32; 2],
) -> bool {
    let answer = match &Node::of(job.shape.levels(), job.shape.leaves(), keys.len() as u32, slots) {
        None => None,
        Some((Node::Leaf(leaf), width)) => tree::solve_leaf(job.backend, keys, bases, *leaf, *width),
        Some((Node::Split(split), width)) => {
            tree::solve_split(job.backend, keys, bases, by_child, split, *width).map(|seed| [seed, 0])
        }
    };
    answer.map(|answer| *found = answer).is_some()
}
