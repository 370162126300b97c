//! The tables of standalone lookups: Rust beside the crate, `match` and phf, and C beside gperf.

use crate::measure::{row, table};
use crate::timing::{Timing, by_set};

/// Up to so many strings, a standalone file has the form that the crate has.
const MOST_ROWS: usize = 256;

pub fn summary(timings: &[Timing]) {
    let columns = ["keys", "Rust", "C", "Rust / the crate", "Rust / `match`", "Rust / phf", "C / gperf"];
    table("A standalone lookup, in ns", &columns);
    for mean in by_set(timings).map(Timing::mean) {
        let is_few = mean.keys <= MOST_ROWS;
        row(&[
            mean.title(),
            format!("{:.1}", mean.of("standalone")),
            format!("{:.1}", mean.of("C")),
            mean.against("standalone", "fast", is_few.then_some(1.35)),
            mean.against("standalone", "match", is_few.then_some(1.0)),
            mean.against("standalone", "phf", Some(0.4)),
            mean.against("C", "gperf", Some(if is_few { 0.7 } else { 1.0 })),
        ]);
    }
}
