//! The tables of standalone lookups: Rust beside phf, and C beside gperf.

use super::timing::{Timing, by_set};
use crate::measure::{at_most, row, shows_targets, table};

pub fn summary(timings: &[Timing]) {
    let columns = ["Rust", "phf", "Rust / phf", "C", "gperf", "C / gperf"];
    table("A standalone lookup, in ns", &[&["keys"], &columns[..]].concat());
    by_set(timings).map(Timing::mean).for_each(|mean| report(mean.title(), &mean));
    if shows_targets() {
        table("Each mix", &[&["queries"], &columns[..]].concat());
        for it in timings {
            report(
                format!("{}, {}{}", it.title(), it.mix, if it.branch { ", with a branch" } else { "" }),
                it,
            );
        }
    }
}

fn report(title: String, timing: &Timing) {
    let pair = |ours: &str, peer: &str, target: f64| {
        let (ours, peer) = (timing.of(ours), timing.times.iter().find(|it| it.0 == peer).map(|it| it.1));
        let theirs =
            peer.map(|peer| [format!("{peer:.1}"), at_most(ours / peer, target)]).unwrap_or_default();
        [&[format!("{ours:.1}")], &theirs[..]].concat()
    };
    row(&[vec![title], pair("standalone", "phf", 0.4), pair("C", "gperf", 1.0)].concat());
}
