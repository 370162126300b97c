//! Peeling: keys are the edges of a graph that comes apart one edge at a time.

mod kernel;

use crate::Buffer;
use crate::format::peel::Graph;
use crate::odds::{self, ONE};
use crate::parts::{self, PartSolver, SolvePart};
use crate::tasks::Resources;
use kernel::optimised::peel;

/// Smaller parts would need more vertices a key.
const LEAST_PART: u32 = 110_000;
/// Up to here three segments need fewer vertices than many do.
const MOST_KEYS_FOR_THREE: u64 = 16_000;
const SECONDS_A_KEY: f64 = 4e-8;

pub fn solver(keys: u32, resources: &Resources) -> PartSolver {
    PartSolver::new(
        Box::new(Search),
        keys,
        parts::count(keys, LEAST_PART),
        f64::from(keys) * SECONDS_A_KEY,
        resources,
    )
}

/// The sizes of a fuse graph are those that Graf and Lemire found. Later seeds get a little more room.
fn graph(keys: u64, seed: u8) -> Graph {
    let log = odds::log2(keys.max(2));
    let (vertices, segments) = match keys {
        ..=MOST_KEYS_FOR_THREE => (keys * 123 / 100 + keys.isqrt() / 2, 3),
        _ => {
            let vertices = keys * (875 + 4983 * ONE / log) as u64 / 1000;
            (vertices, vertices >> ((log * 576 / 1000 + 2 * ONE) / ONE))
        }
    };
    let vertices = vertices + (vertices / 400 + 1) * u64::from(seed);
    Graph { seed, segments: (segments - 2) as u8, segment_len: vertices.div_ceil(segments).max(1) as u16 }
}

struct Search;

impl SolvePart for Search {
    fn solve(&self, signatures: &[u64], _: Option<&mut Buffer<u64>>) -> Option<Buffer<u8>> {
        // Few keys often fail, and are quick to try. Many hardly ever do, unless two are equal.
        let (mut bytes, seeds) =
            (Buffer::new(), if signatures.len() as u64 > MOST_KEYS_FOR_THREE { 12 } else { 64 });
        (0..seeds)
            .any(|seed| peel(signatures, &graph(signatures.len() as u64, seed), &mut bytes))
            .then_some(bytes)
    }
}
