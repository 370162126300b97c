//! Lets the processor solve a single node, with the same optimised search as in a whole tree.

use crate::boundary::entry_points;
use crate::recsplit::kernel::nodes::{Node, Width};
use crate::recsplit::kernel::{Job, tree};

entry_points! {
    fn solve_node(job: &Job<'_>, node: &Node, width: &Width, keys: &[u64], bases: &mut [u32], by_child: &mut [u64], found: &mut [u32; 2]) -> bool;
}

/// Finds a node's seed and its rotation. A split also writes the keys to `by_child`.
fn solve_node(
    job: &Job<'_>,
    node: &Node,
    &width: &Width,
    keys: &[u64],
    bases: &mut [u32],
    by_child: &mut [u64],
    found: &mut [u32; 2],
) -> bool {
    let answer = match node {
        Node::Leaf(leaf) => tree::solve_leaf(job.backend, keys, bases, *leaf, width),
        Node::Split(split) => {
            tree::solve_split(job.backend, keys, bases, by_child, split, width).map(|seed| [seed, 0])
        }
    };
    answer.map(|answer| *found = answer).is_some()
}
