//! What it costs that packed strings and pooled keys are given out as text, and packed lists as slices.

use crate::measure::{Job, at_most, interleaved, row, table};
use bench_keys::Random;
use bench_ours::{BYTE_KEYS, DECOMPOSITIONS, FIRST_PARTS, NAMES, PACKED_NAMES, TEXT_KEYS};
use std::hint::black_box;

pub fn run() {
    let (names, mut random) = (bench_keys::unicode_names(), Random(5));
    assert!(names.iter().all(|(point, name)| PACKED_NAMES.get(point) == Some(name) && NAMES[point] == name));
    let points: Vec<u32> = (0..1 << 18).map(|_| random.pick(&names).0).collect();
    table("The names and the decompositions of characters, in ns", &["to", "packed", "beside", "ratio"]);
    let compare = |title: &str, other: &str, count: usize, target: f64, mut jobs: [Job<'_>; 2]| {
        let times: Vec<f64> =
            interleaved(21, true, &mut jobs).iter().map(|it| it * 1e9 / count as f64).collect();
        let (ours, theirs) = (format!("{:.1}", times[0]), format!("{:.1}, {other}", times[1]));
        row(&[title.into(), ours, theirs, at_most(times[0] / times[1], target)]);
    };
    let packed = Box::new(|| points.iter().for_each(|point| _ = black_box(PACKED_NAMES.get(point))));
    let plain = Box::new(|| points.iter().for_each(|point| _ = black_box(NAMES.get(point).copied())));
    compare("get a packed value", "from a `Map`", points.len(), 2.0, [packed, plain]);
    let text = Box::new(|| black_box(&TEXT_KEYS).iter().for_each(|key| _ = black_box(key)));
    let bytes = Box::new(|| black_box(&BYTE_KEYS).iter().for_each(|key| _ = black_box(key)));
    compare("iterate over the keys", "as bytes", names.len(), 2.0, [text, bytes]);

    let lists = bench_keys::decompositions();
    assert!(
        lists.iter().all(|(key, list)| DECOMPOSITIONS.get(key) == Some(list)
            && FIRST_PARTS.get(key) == Some(list[0].into()))
    );
    let keys: Vec<char> = (0..1 << 18).map(|_| random.pick(&lists).0).collect();
    let list = Box::new(|| keys.iter().for_each(|key| _ = black_box(DECOMPOSITIONS.get(key))));
    let number = Box::new(|| keys.iter().for_each(|key| _ = black_box(FIRST_PARTS.get(key))));
    compare("get a list", "one packed number", keys.len(), 1.5, [list, number]);
}
