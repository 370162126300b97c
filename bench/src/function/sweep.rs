//! `Algorithm::Sweep` beside PHastR, which has the same idea, on 64-bit integers and on strings.

use super::contender::{Contender, Shape, compare};
use super::peers::phastr;
use crate::measure::{at_least, at_most, row, table};
use bench_keys::Random;
use recsplit_build::MphfKey;
use std::fmt::Write;

/// The keys, and the rounds that they get.
const SIZES: [(usize, usize); 3] = [(1_000_000, 15), (10_000_000, 5), (100_000_000, 3)];

pub fn run() {
    table(
        "Sweep beside PHastR: pairs are Sweep's figure and PHastR's, and times are in ns/key",
        &[
            "keys",
            "bits/key",
            "build",
            "build / PHastR's",
            "two threads over one",
            "lookup",
            "lookup / PHastR's",
            "`indices`",
            "`indices` / PHastR's lookup",
        ],
    );
    for (len, rounds) in SIZES {
        let mut random = Random(11);
        let integers: Vec<u64> = (0..len).map(|_| random.word()).collect();
        beside(phastr::<u64, _>(), "integers", &integers, rounds);
        // From 7 to 27 bytes.
        let mut text = String::new();
        for (number, word) in integers.into_iter().enumerate() {
            writeln!(text, "{:x}/id/{number}", word >> (word % 60)).unwrap();
        }
        beside(phastr::<str, _>(), "strings", &text.leak().lines().collect::<Vec<&str>>(), rounds);
    }
}

fn beside<Form: 'static, K>(peer: Contender<K>, kind: &str, keys: &[K], rounds: usize)
where
    K: MphfKey<Form> + Sync + 'static,
{
    let contenders =
        [Contender::plain(Shape::Sweep), peer, Contender::ours(Shape::Sweep, |it| it.threads(2))];
    let [ours, theirs, on_two] = &compare(&contenders, keys, rounds)[..] else {
        unreachable!("there are three")
    };
    let batch = ours.batch_ns / theirs.lookup_ns;
    row(&[
        format!("{} million {kind}", keys.len() / 1_000_000),
        format!("{}, {:.3}", at_most(ours.bits, 1.93), theirs.bits),
        format!("{:.1}, {:.1}", ours.build_ns, theirs.build_ns),
        at_most(ours.build_ns / theirs.build_ns, 0.8),
        at_least(ours.build_ns / on_two.build_ns, 1.8),
        format!("{:.1}, {:.1}", ours.lookup_ns, theirs.lookup_ns),
        at_most(ours.lookup_ns / theirs.lookup_ns, 1.0),
        format!("{:.1}", ours.batch_ns),
        if keys.len() == SIZES[2].0 { at_most(batch, 0.333) } else { format!("{batch:.3}") },
    ]);
}
