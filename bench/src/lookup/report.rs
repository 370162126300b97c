//! The tables of lookup times.

use crate::measure::{at_most, row, table};
use crate::queries::CYCLE;
use crate::timing::{Timing, by_set};
use bench_keys::INTEGER_SETS;

/// The times of `shown`, and the ratios of the first of them.
pub fn summary(title: &str, timings: &[Timing], shown: &[&str]) {
    let ratio = format!("{} / quickest", shown[0]);
    table(title, &[&["keys"], shown, &["the quickest peer", &ratio, "with a branch"]].concat());
    for set in by_set(timings) {
        let mean = Timing::mean(set);
        let range = |branch: bool| {
            let ratios = set.iter().filter(|it| it.branch == branch).map(|it| it.ratio(shown[0]));
            let (least, most) = (ratios.clone().fold(f64::INFINITY, f64::min), ratios.fold(0.0, f64::max));
            format!("{least:.2} to {most:.2}")
        };
        let (mut cells, (peer, time)) = (vec![mean.title()], mean.best_peer());
        cells.extend(shown.iter().map(|name| format!("{:.1}", mean.of(name))));
        cells.extend([format!("{time:.1}, {peer}"), range(false), range(true)]);
        row(&cells);
    }
}

pub fn every_time(timings: &[Timing]) {
    for set in by_set(timings) {
        let names = set[0].times.iter().map(|it| it.0).chain(["the first / quickest"]);
        table(
            &format!("{}, in ns", set[0].title()),
            &["queries"].into_iter().chain(names).collect::<Vec<&str>>(),
        );
        for timing in set {
            let mut cells =
                vec![format!("{}{}", timing.mix, if timing.branch { ", with a branch" } else { "" })];
            cells.extend(timing.times.iter().map(|it| format!("{:.1}", it.1)));
            cells.push(ratio(timing));
            row(&cells);
        }
    }
}

/// Our slower tables beside phf, as means over the mixes.
pub fn compact(timings: &[Timing]) {
    table(
        "RecSplit, in ns",
        &["keys", "`compact`", "approximate", "phf", "`compact` / phf", "approximate / phf"],
    );
    for mean in by_set(timings).map(Timing::mean) {
        let target = if INTEGER_SETS.contains(&mean.set) { 2.5 } else { 1.3 };
        let mut cells = vec![mean.title()];
        cells.extend(["compact", "approximate", "phf"].map(|name| format!("{:.1}", mean.of(name))));
        cells.extend(["compact", "approximate"].map(|name| at_most(mean.of(name) / mean.of("phf"), target)));
        row(&cells);
    }
}

/// Small tables that keep their order, as means over the mixes.
pub fn ordered(timings: &[Timing]) {
    table("Ordered tables", &["keys", "ordered / unordered"]);
    for mean in by_set(timings).map(Timing::mean).filter(|mean| mean.has("ordered")) {
        row(&[mean.title(), mean.against("ordered", "fast", Some(1.1))]);
    }
}

/// The times of `shown` on the cycle, and the ratios of the first of them.
pub fn cycle(title: &str, timings: &[Timing], shown: &[&str]) {
    let ratios = ["quickest", "`match`"].map(|peer| format!("{} / {peer}", shown[0]));
    table(title, &[&["keys"], shown, &["the quickest peer", &ratios[0], &ratios[1]]].concat());
    for it in timings.iter().filter(|it| it.mix == CYCLE && !it.branch) {
        let (mut cells, (peer, time)) = (vec![it.title()], it.best_peer());
        cells.extend(shown.iter().map(|name| format!("{:.1}", it.of(name))));
        let against_match = it.has("match").then(|| at_most(it.of(shown[0]) / it.of("match"), 1.0));
        cells.extend([
            format!("{time:.1}, {peer}"),
            at_most(it.ratio(shown[0]), 1.4),
            against_match.unwrap_or_default(),
        ]);
        row(&cells);
    }
}

/// The first contender's time over the quickest peer's.
fn ratio(timing: &Timing) -> String {
    let target = match timing.keys {
        _ if timing.mix == CYCLE => 1.4,
        _ if timing.set == "headers" => 0.85,
        ..=128 if timing.branch && timing.mix == "half misses" => 0.95,
        ..=128 => 0.75,
        _ if INTEGER_SETS.contains(&timing.set) => 0.9,
        129..=16_384 => 0.95,
        _ => 1.0,
    };
    at_most(timing.ratio(timing.times[0].0), target)
}
