//! The tables of lookup times.

use super::timing::{Timing, by_set};
use crate::measure::{at_most, row, table};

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
        let names = set[0].times.iter().map(|it| it.0).chain(ratios(&set[0]).into_iter().map(|it| it.0));
        table(
            &format!("{}, in ns", set[0].title()),
            &["queries"].into_iter().chain(names).collect::<Vec<&str>>(),
        );
        for timing in set {
            let mut cells =
                vec![format!("{}{}", timing.mix, if timing.branch { ", with a branch" } else { "" })];
            cells.extend(timing.times.iter().map(|it| format!("{:.1}", it.1)));
            cells.extend(ratios(timing).into_iter().map(|it| it.1));
            row(&cells);
        }
    }
}

fn ratios(timing: &Timing) -> Vec<(&'static str, String)> {
    let target = match timing.keys {
        ..=128 if timing.branch && timing.mix == "half misses" => 0.95,
        ..=128 => 0.75,
        _ if bench_keys::INTEGER_SETS.contains(&timing.set) => 0.9,
        129..=16_384 => 0.95,
        _ => 1.0,
    };
    let mut ratios = vec![("the first / quickest", at_most(timing.ratio(timing.times[0].0), target))];
    // The matches have neither.
    if timing.times.iter().any(|it| it.0 == "compact") {
        ratios.push(("compact / phf", format!("{:.3}", timing.of("compact") / timing.of("phf"))));
    }
    ratios
}
