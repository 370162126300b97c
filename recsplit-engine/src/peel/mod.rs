//! The search for a function by peeling. The `peel` module of `recsplit-core` explains the lookup and the bytes.
//!
//! Each key is an edge on three vertices, and must come to own one of them. A vertex that only one edge touches can go
//! to that edge, as no other wants it. Removing the edge may leave other vertices with only one, and so the graph
//! *peels*.
//!
//! ```text
//! edges       x: 0 2 4      y: 0 2 5      z: 1 2 5
//! peel        z owns 1,     x owns 4,     y owns 0          each was the last edge on that vertex
//! set values  of 0 for y,   of 4 for x,   of 1 for z        in the reverse order
//! ```
//!
//! The values are set in the reverse order, each so that its edge's sum names its own vertex. That never spoils an
//! earlier sum: the edges that are already set were still in the graph when this one was alone on its vertex, so none
//! touches it.
//!
//! Nothing is tried and undone, so the time is linear, and a graph that does not peel just takes the next seed. The
//! price is the spare vertices. With three random vertices for each edge, a graph peels only if it has 1.23 vertices a
//! key. A fuse graph does with fewer. Its edges lie in three consecutive segments of many, so the segments at both ends
//! have fewer edges. They peel first, which thins out their neighbours, and so on to the middle.
//!
//! That gain needs many keys, so a small part has just three segments, which is the plain graph.

mod kernel;

use crate::Buffer;
use crate::format::peel::Graph;
use crate::odds::{self, ONE};
use crate::parts::{self, PartSolver, SolvePart};
use crate::tasks::Resources;
use kernel::optimised::peel;

/// A part has 110,000 to 220,000 keys on average, at 1.17 to 1.16 vertices a key. Smaller parts would need more. The
/// largest leave some 34,000 vertices unused, which a chunk's 16 bits can count.
const LEAST_PART: u32 = 110_000;
/// Up to here three segments need fewer vertices than many do: at this size both need 1.23 a key.
const MOST_KEYS_FOR_THREE: u64 = 16_000;
/// One core's time, as `docs/benchmarks.md` measures it.
const SECONDS_A_KEY: f64 = 4e-8;
/// Few keys often fail, and are quick to try.
const SEEDS_FOR_THREE: u8 = 64;
/// Many keys hardly ever fail, unless two are equal.
const SEEDS_FOR_MANY: u8 = 12;

pub fn solver(keys: u32, resources: &Resources) -> PartSolver {
    PartSolver::new(
        Box::new(Search),
        keys,
        parts::count(keys, LEAST_PART),
        f64::from(keys) * SECONDS_A_KEY,
        resources,
    )
}

/// The sizes of a fuse graph follow those that Graf and Lemire found by experiment:
///
/// - a key takes `0.875 + 4.983 / log2(keys)` vertices, which is 1.125 at a million keys;
/// - a segment has about `2^s` vertices, where `s` is `0.576 * log2(keys) + 2`, rounded down.
///
/// Each later seed gets a quarter of a percent more room.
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
    fn solve(&self, _: u32, signatures: &[u64], _: Option<&mut Buffer<u64>>) -> Option<Buffer<u8>> {
        let (mut bytes, keys) = (Buffer::new(), signatures.len() as u64);
        let seeds = if keys > MOST_KEYS_FOR_THREE { SEEDS_FOR_MANY } else { SEEDS_FOR_THREE };
        (0..seeds).any(|seed| peel(signatures, &graph(keys, seed), &mut bytes)).then_some(bytes)
    }
}
