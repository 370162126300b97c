// Tries the seeds of many nodes at once. `shader.rs` explains how, and declares the constants and `Node`.

struct Outcome {
    // The batches that workgroups have claimed. All of them are done when the dispatch is.
    claimed: atomic<u32>,
    // The lowest trial that worked, with its bits inverted, so that a cleared buffer means none.
    found: atomic<u32>,
    // The node's `echo`, and below that the workgroups that have come to their end.
    echo: atomic<u32>,
}

@group(0) @binding(0) var<storage, read> nodes: array<Node>;
@group(0) @binding(1) var<storage, read> words: array<u32>;
@group(0) @binding(2) var<storage, read> node_of_workgroup: array<u32>;
@group(0) @binding(3) var<storage, read_write> outcomes: array<Outcome>;

const NO_BATCH = 0xffffffffu;

var<workgroup> first_of_batch: u32;

@compute @workgroup_size(LANES)
fn search(@builtin(workgroup_id) workgroup: vec3<u32>, @builtin(local_invocation_index) lane: u32) {
    let number = node_of_workgroup[workgroup.x];
    let node = nodes[number];
    for (var batch = 0u; batch < node.batches; batch++) {
        if lane == 0u {
            first_of_batch = claim(number, node);
        }
        let first = workgroupUniformLoad(&first_of_batch);
        if first == NO_BATCH {
            break;
        }
        for (var turn = 0u; turn < node.turns; turn++) {
            let trial = first + turn * LANES + lane;
            if works(node, node.first_seed + trial) && trial < node.trials {
                atomicMax(&outcomes[number].found, ~trial);
            }
        }
        // So that the next claim sees what this batch found.
        storageBarrier();
    }
    if lane == 0u {
        atomicOr(&outcomes[number].echo, node.echo);
        atomicAdd(&outcomes[number].echo, 1u);
    }
}

// The first trial of the next batch. Batches go out in order, so none that is left can beat a seed that is found.
fn claim(number: u32, node: Node) -> u32 {
    if atomicLoad(&outcomes[number].found) != 0u {
        return NO_BATCH;
    }
    return atomicAdd(&outcomes[number].claimed, 1u) * node.turns * LANES;
}

fn works(node: Node, seed: u32) -> bool {
    let spread = seed * SEED_FACTOR;
    let multiplier = (spread ^ (spread >> SEED_SHIFT)) | 1u;
    if node.is_leaf != 0u {
        return fits(node, multiplier);
    }
    return splits(node, multiplier);
}

// Rotation fitting: each half of the keys marks its slots, and some rotation of one mask must miss the other.
fn fits(node: Node, multiplier: u32) -> bool {
    let slots = node.scale;
    var fixed = 0u;
    var turning = 0u;
    for (var key = 0u; key < node.keys; key++) {
        let hash = words[node.start + key] * multiplier;
        let bit = 1u << (((hash >> POSITION_SHIFT) * slots) >> POSITION_SHIFT);
        let turns = select(0u, bit, (hash & (1u << ROTATED_BIT)) != 0u);
        turning |= turns;
        fixed |= bit ^ turns;
    }
    if countOneBits(fixed) + countOneBits(turning) != node.keys {
        return false;
    }
    for (var rotation = 0u; rotation < node.ways; rotation++) {
        // Two shifts, since one of 32 bits is not the same on all drivers.
        let turned = (turning << rotation) | ((turning >> 1u) >> (slots - 1u - rotation));
        if (fixed & turned) == 0u {
            return true;
        }
    }
    return false;
}

fn child(node: Node, key: u32, multiplier: u32) -> u32 {
    let hash = words[node.start + key] * multiplier;
    return ((hash >> POSITION_SHIFT) * node.scale) >> (POSITION_SHIFT + SCALE_SHIFT);
}

// Counts the keys of all children side by side in one word. Counters may carry into each other, so the rare seed
// that passes is counted again, properly.
fn splits(node: Node, multiplier: u32) -> bool {
    var counters = 0u;
    for (var key = 0u; key < node.keys; key++) {
        counters += 1u << (child(node, key, multiplier) * node.counter_width);
    }
    if counters != node.wanted_counters {
        return false;
    }
    var counts = array<u32, MAX_FANOUT>();
    for (var key = 0u; key < node.keys; key++) {
        counts[child(node, key, multiplier)]++;
    }
    for (var number = 0u; number < node.ways; number++) {
        if counts[number] != words[node.start + node.keys + number] {
            return false;
        }
    }
    return true;
}
