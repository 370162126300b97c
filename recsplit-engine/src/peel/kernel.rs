//! Peels a part's graph, and gives its vertices their values.
//!
//! No vertex has a list of its edges. It has their number and the XOR of their hashes, from which an edge is removed as
//! it was added. When one edge is left, the XOR is its hash, and the hash gives its other two vertices.

use crate::boundary::{Buffer, entry_points};
use crate::format::peel::{CHUNK, Graph, UNUSED};

entry_points! {
    fn peel(signatures: &[u64], graph: &Graph, bytes: &mut Buffer<u8>) -> bool;
}

/// What an edge adds to a vertex's degree. The two bits below hold the XOR of the vertex's positions in its edges, from
/// 0 to 2.
const EDGE: u8 = 4;

fn peel(signatures: &[u64], &graph: &Graph, bytes: &mut Buffer<u8>) -> bool {
    let vertices = graph.vertices() as usize;
    let (mut degrees, mut hashes) = (Buffer::<u8>::zeros(vertices), Buffer::<u64>::zeros(vertices));
    let (degrees, hashes, mut overflows) = (&mut degrees[..], &mut hashes[..], false);
    for &signature in signatures {
        let hash = graph.hash(signature);
        for (which, vertex) in (0..).zip(graph.edge(hash)) {
            let (degree, overflow) = degrees[vertex as usize].overflowing_add(EDGE);
            (degrees[vertex as usize], overflows) = (degree ^ which, overflows | overflow);
            hashes[vertex as usize] ^= hash;
        }
    }

    // Vertices join the queue when they have one edge left. Those that still have it at their turn are moved to the
    // front, which so becomes the order of peeling.
    let mut queue = Buffer::<u32>::zeros(vertices + 1);
    let (mut peeled, mut next, mut end) = (0, 0, 0);
    for (vertex, &degree) in (0..).zip(&*degrees) {
        queue[end] = vertex;
        end += usize::from(degree / EDGE == 1);
    }
    while next < end && !overflows {
        let vertex = queue[next] as usize;
        next += 1;
        if degrees[vertex] / EDGE != 1 {
            continue;
        }
        let (hash, own) = (hashes[vertex], degrees[vertex] % EDGE);
        let edge = graph.edge(hash);
        (queue[peeled], peeled, degrees[vertex]) = (vertex as u32, peeled + 1, own);
        for which in [(own + 1) % 3, (own + 2) % 3] {
            let other = edge[usize::from(which)] as usize;
            degrees[other] = (degrees[other] - EDGE) ^ which;
            hashes[other] ^= hash;
            queue[end] = other as u32;
            end += usize::from(degrees[other] / EDGE == 1);
        }
    }
    if peeled < signatures.len() || overflows || vertices - peeled > u16::MAX.into() {
        return false;
    }

    let mut values = Buffer::filled(UNUSED, vertices);
    for &vertex in queue[..peeled].iter().rev() {
        let sum: u8 = graph.edge(hashes[vertex as usize]).iter().map(|&it| values[it as usize]).sum();
        // A peeled vertex's degree is its position in its edge. Adding 9, the largest sum, changes nothing modulo 3.
        values[vertex as usize] = (degrees[vertex as usize] + 9 - sum) % 3;
    }
    write(graph, &values, bytes);
    true
}

fn write(graph: Graph, values: &[u8], bytes: &mut Buffer<u8>) {
    bytes.extend_from_slice(&graph.to_bytes());
    let count_unused = |half: &[u8]| half.iter().map(|&value| u16::from(value == UNUSED)).sum::<u16>();
    let mut unused = 0;
    for chunk in values.chunks(CHUNK as usize) {
        let (first, second) = chunk.split_at(chunk.len() / 2);
        unused += count_unused(first);
        bytes.extend_from_slice(&unused.to_le_bytes());
        unused += count_unused(second);
        chunk
            .chunks(4)
            .for_each(|four| bytes.push(four.iter().rev().fold(0, |byte, value| byte << 2 | value)));
    }
}
