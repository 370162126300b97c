//! An approximate set of a million integers with 8-bit fingerprints, beside a binary fuse filter.

use crate::measure::{Job, at_most, interleaved, row, table};
use bench_keys::Random;
use bench_ours::{MEMBERS, MEMBERS_BYTES};
use std::hint::black_box;
use xorf::{BinaryFuse8, Filter};

pub fn run() {
    let (members, mut random) = (bench_keys::members(), Random(8));
    let filter = &BinaryFuse8::try_from(&members).unwrap();
    assert!(members.iter().all(|key| MEMBERS.contains(key) && filter.contains(key)));
    table(
        "An approximate set of 1,000,000 keys, in ns",
        &["queries", "`fast`", "`BinaryFuse8`", "ratio", "accepted"],
    );
    for (title, misses) in [("hits", 0), ("half misses", 50), ("misses", 100)] {
        let query = |_| if random.below(100) < misses { random.word() } else { *random.pick(&members) };
        let queries: &[u64] = &(0..1 << 20).map(query).collect::<Vec<u64>>();
        let ours = || black_box(queries).iter().filter(|key| MEMBERS.contains(key)).count();
        let theirs = || black_box(queries).iter().filter(|key| filter.contains(key)).count();
        let mut jobs: [Job<'_>; 2] =
            [Box::new(|| _ = black_box(ours())), Box::new(|| _ = black_box(theirs()))];
        let times = interleaved(21, true, &mut jobs);
        let [a, b] = [0, 1].map(|at| format!("{:.1}", times[at] * 1e9 / queries.len() as f64));
        let accepted = format!("{:.4}", ours() as f64 / queries.len() as f64);
        row(&[title.into(), a, b, at_most(times[0] / times[1], 1.0), accepted]);
    }
    let [ours, theirs] = [MEMBERS_BYTES, filter.len()].map(|bytes| 8.0 * bytes as f64 / members.len() as f64);
    row(&["bits a key".into(), at_most(ours, 10.0), format!("{theirs:.2}"), String::new(), String::new()]);
}
