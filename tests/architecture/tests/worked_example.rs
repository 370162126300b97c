//! Works the example out again by brute force, and compares it with the page and with the builder.

use recsplit_build::{Mphf, MphfBuilder};
use recsplit_core::__writer::{Description, TreesHeader, describe};
use recsplit_format::{directory::Directory, node, shape::leaf_widths};

const PAGE: &str = include_str!("../../../docs/architecture.md");
const KEYS: [&str; 5] = ["amp", "lux", "ohm", "volt", "watt"];

fn signature(key: &str) -> u64 {
    TreesHeader::hash(0).bytes::<false>(key.as_bytes())
}

fn hash(key: &str, seed: u32, unit: u32) -> u32 {
    node::hash(node::base(signature(key), 0), seed, unit)
}

/// The first seed under which the keys' places, sorted, are `wanted`.
fn search(keys: &[&str], wanted: &[u32], place: impl Fn(&str, u32) -> u32) -> u32 {
    let works = |&seed: &u32| {
        let mut places: Vec<u32> = keys.iter().map(|key| place(key, seed)).collect();
        places.sort_unstable();
        places == wanted
    };
    (0..).find(works).unwrap()
}

#[test]
fn the_page_and_the_builder_agree_with_it() {
    let bytes = MphfBuilder::new().leaf_size(3).build(&KEYS).unwrap();
    let function = Mphf::from_bytes(&bytes).unwrap();
    let Ok(Description::RecSplit(header)) = describe(&bytes) else { panic!("it is the default") };
    let level = header.shape.levels()[0];

    let child = |key: &str, seed| node::child(hash(key, seed, 3), level.scale(5));
    let slot = |key: &str, seed, slots| node::slot(hash(key, seed, node::LEAF_UNIT), slots, 0);
    let root = search(&KEYS, &[0, 0, 0, 1, 1], child);
    let mut nodes = vec![("root", root, level.rice(1))];
    let mut lines = Vec::new();
    for (side, name, slots) in [(0, "left", 3), (1, "right", 2)] {
        let keys: Vec<&str> = KEYS.into_iter().filter(|key| child(key, root) == side).collect();
        let seed = search(&keys, &Vec::from_iter(0..slots), |key, seed| slot(key, seed, slots));
        nodes.push((name, seed, leaf_widths(header.shape.leaves()[slots as usize]).0));
        for key in keys {
            let (slot, signature) = (slot(key, seed, slots), signature(key));
            assert_eq!(function.index(key) as u32, 3 * side + slot);
            lines.push(format!("| `{key}` | `{signature:016x}` | {name} | {slot} | {} |", 3 * side + slot));
        }
    }

    let (mut unary, mut fixed) = (Vec::new(), Vec::new());
    for (name, seed, width) in nodes {
        let zeros = "0".repeat(seed as usize >> width);
        let low: String = (0..width).map(|bit| (seed >> bit & 1).to_string()).collect();
        let shown = if low.is_empty() { "none".into() } else { format!("`{low}`") };
        lines.push(format!("| {name} | {seed} | {width} | `{zeros}1` | {shown} |"));
        unary.push(zeros);
        fixed.insert(0, low);
    }
    let (unary, fixed) = (unary.join("1"), fixed.concat());
    lines.push(format!("`{unary} {fixed}`"));
    assert!(lines.iter().all(|line| PAGE.contains(line)), "the page should have:\n{}", lines.join("\n"));

    // The bit array ends where the checksum starts.
    let array = &bytes[header.overhead() - 8..];
    let bit = |at: u32| (array[at as usize / 8] >> (at % 8) & 1).to_string();
    assert_eq!((Directory::CODES..header.directory.lows).map(bit).collect::<String>(), unary + &fixed);
}
