//! What it costs that packed strings and pooled keys are given out as text.

use crate::measure::{Job, at_most, interleaved, row, table};
use bench_keys::Random;
use bench_ours::{BYTE_KEYS, NAMES, PACKED_NAMES, TEXT_KEYS};
use std::hint::black_box;

pub fn run() {
    let (names, mut random) = (bench_keys::unicode_names(), Random(5));
    assert!(names.iter().all(|(point, name)| PACKED_NAMES.get(point) == Some(name) && NAMES[point] == name));
    let points: Vec<u32> = (0..1 << 18).map(|_| random.pick(&names).0).collect();
    table("The names of characters, in ns", &["to", "as text", "beside", "ratio"]);
    let compare = |title: &str, other: &str, count: usize, mut jobs: [Job<'_>; 2]| {
        let times: Vec<f64> =
            interleaved(21, true, &mut jobs).iter().map(|it| it * 1e9 / count as f64).collect();
        let (ours, theirs) = (format!("{:.1}", times[0]), format!("{:.1}, {other}", times[1]));
        row(&[title.into(), ours, theirs, at_most(times[0] / times[1], 2.0)]);
    };
    let packed = Box::new(|| points.iter().for_each(|point| _ = black_box(PACKED_NAMES.get(point))));
    let plain = Box::new(|| points.iter().for_each(|point| _ = black_box(NAMES.get(point).copied())));
    compare("get a packed value", "from a `Map`", points.len(), [packed, plain]);
    let text = Box::new(|| black_box(&TEXT_KEYS).iter().for_each(|key| _ = black_box(key)));
    let bytes = Box::new(|| black_box(&BYTE_KEYS).iter().for_each(|key| _ = black_box(key)));
    compare("iterate over the keys", "as bytes", names.len(), [text, bytes]);
}
