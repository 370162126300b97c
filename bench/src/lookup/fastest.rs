//! The layout `fastest`: in Rust beside hashify, and in C beside gperf.

use crate::measure::{at_most, row, table};
use crate::queries::CYCLE;
use crate::timing::{Timing, by_set};

pub fn summary(timings: &[Timing]) {
    let ratios = ["hits / hashify", "standalone", "the cycle / hashify", "standalone", "C / gperf"];
    table(
        "The layout `fastest`, in ns",
        &[&["keys", "`fast`", "`fastest`", "standalone", "C", "hashify"], &ratios[..]].concat(),
    );
    for set in by_set(timings).filter(|set| set[0].has("fastest")) {
        let mean = Timing::mean(set);
        let mut cells = vec![mean.title()];
        cells.extend(
            ["fast", "fastest", "standalone fastest", "C fastest", "hashify"]
                .map(|name| format!("{:.1}", mean.of(name))),
        );
        for (mix, target) in [("hits", 1.0), (CYCLE, 1.25)] {
            let timing = set.iter().find(|it| it.mix == mix && !it.branch).expect("every set has this mix");
            cells.extend(
                ["fastest", "standalone fastest"]
                    .map(|name| at_most(timing.of(name) / timing.of("hashify"), target)),
            );
        }
        cells.push(mean.against("C fastest", "gperf", (mean.set == "entities").then_some(0.5)));
        row(&cells);
    }
}
