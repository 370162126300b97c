//! The search for a Consensus function. The `consensus` module of `recsplit-core` explains the levels and their bytes.
//!
//! If a seed splits a node with a chance of `p`, the node gets `log2(1 / p)` bits and a little *slack*. Of the values
//! that those bits can have, `2^slack` work on average, which is just over one. So some nodes have several, and many
//! have none. RecSplit would give such a node a longer code. Here it borrows from the luck of the nodes before it.
//!
//! A node's seed includes their bits. So when its own values run out, the search goes back to the last node that has
//! another value that works. That changes the seeds of the nodes after it, and each of them gets a fresh set of trials.
//!
//! ```text
//! node 0      node 1      node 2
//! value 2 ──► value 5 ──► none works
//!             no other
//! value 6 ──► value 1 ──► value 3 ──► ...      stored: 6 1 3
//! ```
//!
//! The choices form a tree, in which each has `2^slack` successors on average. Since that is over one, the tree can go
//! on for ever, and the search need only find one branch that reaches the level's end. Any one start is likely to die
//! out, so the first node gets some more bits, the *head*, to have many.
//!
//! A node is visited about `1 / slack` times. That is the whole trade: half the slack, twice the time. The bits without
//! slack add up to just under `log2(e)` a key, as the engine's `recsplit` module explains, so only the slack and the
//! thresholds stand between the function and that bound.
//!
//! Levels are solved from the top, each as one chain, because a node's keys are known only when the level above is
//! final. A chain cannot be shared among threads, so the keys are cut into parts that each have their own.
//!
//! `plan` turns the user's bits a key into each level's slack. In `kernel`, `buckets` finds the thresholds, `chain`
//! searches one level, and `part` joins them.

mod kernel;
mod plan;

pub use plan::{check, solver};
