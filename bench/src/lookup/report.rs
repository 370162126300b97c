//! The tables of lookup times.

use super::timing::{NAMES, OURS, Timing, by_set, means};
use crate::measure::{at_most, row, table};

pub fn summary(timings: &[Timing]) {
    let columns =
        ["keys", "`fast`", "`compact`", "phf", "the quickest peer", "`fast` / quickest", "with a branch"];
    table("A lookup, in ns", &columns);
    for set in by_set(timings) {
        let means = means(set);
        let best = (OURS..means.len()).min_by(|&a, &b| means[a].total_cmp(&means[b])).unwrap();
        let range = |branch: bool| {
            let ratios = set.iter().filter(|it| it.branch == branch).map(|it| it.times[0] / it.best_peer());
            let (least, most) = (ratios.clone().fold(f64::INFINITY, f64::min), ratios.fold(0.0, f64::max));
            format!("{least:.2} to {most:.2}")
        };
        let mut cells = vec![set[0].title()];
        cells.extend(means[..=OURS].iter().map(|time| format!("{time:.1}")));
        cells.extend([format!("{:.1}, {}", means[best], NAMES[best]), range(false), range(true)]);
        row(&cells);
    }
}

pub fn every_time(timings: &[Timing]) {
    let ratios = ["`fast` / best peer", "`fast` / phf", "`compact` / phf"];
    for (branch, title) in [(false, "Lookup, in ns"), (true, "Lookup and a branch on its result, in ns")] {
        table(title, &[&["keys", "queries"], &NAMES[..], &ratios].concat());
        timings.iter().filter(|it| it.branch == branch).for_each(|it| row(&cells(it)));
    }
}

fn cells(timing: &Timing) -> Vec<String> {
    let [fast, compact, phf, ..] = timing.times[..] else { unreachable!("every set has these") };
    let [against_best, against_phf] = match timing.keys {
        ..=128 => [0.85, 0.25],
        129..=16_384 => [1.0, 0.33],
        _ => [1.1, 0.25],
    };
    let mut cells = vec![timing.title(), timing.mix.into()];
    cells.extend(
        (0..NAMES.len()).map(|at| timing.times.get(at).map_or(String::new(), |it| format!("{it:.1}"))),
    );
    cells.extend([at_most(fast / timing.best_peer(), against_best), at_most(fast / phf, against_phf)]);
    cells.push(if timing.keys > 16_384 {
        at_most(compact / phf, 1.0)
    } else {
        format!("{:.2}", compact / phf)
    });
    cells
}
