//! Bits a key against build time and against lookup time, as SVG.

use super::contender::{Contender, Figures};
use crate::svg::{self, GRID, INK, PEER, RECSPLIT, line, text};

const WIDTH: f64 = 430.0;

struct Panel {
    left: f64,
    title: &'static str,
    /// In nanoseconds, from the left edge to the right.
    ticks: &'static [f64],
    time: fn(&Figures) -> f64,
}

const PANELS: [Panel; 2] = [
    Panel {
        left: 50.0,
        title: "build, ns a key on one thread",
        ticks: &[10.0, 100.0, 1000.0, 10_000.0, 30_000.0],
        time: |it| it.build_ns,
    },
    Panel {
        left: 530.0,
        title: "lookup, ns",
        ticks: &[1.0, 3.0, 10.0, 30.0, 100.0, 300.0],
        time: |it| it.lookup_ns,
    },
];

/// What a dot or a name covers.
#[derive(Clone, Copy)]
struct Area {
    left: f64,
    width: f64,
    middle: f64,
}

impl Area {
    /// The free place for a name that is nearest its dot, on either side.
    fn beside([x, y]: [f64; 2], letters: usize, taken: &[Self]) -> Self {
        let width = 7.0 * letters as f64;
        let places = [0.0, 4.0, -4.0, 8.0, -8.0, 12.0, -12.0]
            .map(|down| [x + 8.0, x - 8.0 - width].map(|left| Self { left, width, middle: y + down }));
        let is_free = |place: &Self| !taken.iter().any(|other| place.overlaps(other));
        places.into_iter().flatten().find(is_free).unwrap_or(places[0][0])
    }

    fn overlaps(&self, other: &Self) -> bool {
        (self.middle - other.middle).abs() < 12.0
            && self.left < other.left + other.width
            && other.left < self.left + self.width
    }
}

fn y(bits: f64) -> f64 {
    540.0 - (bits - 1.4) * 275.0
}

pub fn draw(contenders: &[Contender], figures: &[Figures]) {
    let mut svg = text(10.0, 26.0, "start", INK, "bits a key; the dashed line is the lower bound");
    svg += &(text(900.0, 26.0, "end", RECSPLIT, "recsplit") + &text(960.0, 26.0, "end", PEER, "peers"));
    for Panel { left, title, ticks, time } in PANELS {
        let x = |time: f64| left + WIDTH * (time / ticks[0]).log(ticks[ticks.len() - 1] / ticks[0]);
        for &tick in ticks {
            svg += &line([x(tick), y(1.4), x(tick), y(3.2)], GRID);
            svg += &text(x(tick), 558.0, "middle", INK, &tick.to_string());
        }
        for bits in (7..=16).map(|fifths| f64::from(fifths) / 5.0) {
            svg += &line([left, y(bits), left + WIDTH, y(bits)], GRID);
            svg += &text(left - 8.0, y(bits) + 4.0, "end", INK, &format!("{bits:.1}"));
        }
        let bound = y(std::f64::consts::LOG2_E);
        svg += &line([left, bound, left + WIDTH, bound], "stroke='#777' stroke-dasharray='5'");
        svg += &text(left + WIDTH / 2.0, 582.0, "middle", INK, title);
        let dot = |it: &Figures| Area { left: x(time(it)) - 4.0, width: 8.0, middle: y(it.bits) };
        let mut taken: Vec<Area> = figures.iter().map(dot).collect();
        for (contender, it) in contenders.iter().zip(figures) {
            let (color, x, y) = (if contender.is_ours { RECSPLIT } else { PEER }, x(time(it)), y(it.bits));
            svg += &format!("<circle cx='{x:.0}' cy='{y:.0}' r='4' fill='{color}'/>\n");
            let label = Area::beside([x, y], contender.name.len(), &taken);
            svg += &text(label.left, label.middle + 4.0, "start", color, &contender.name);
            taken.push(label);
        }
    }
    svg::save("space-and-time.svg", 1000.0, 595.0, &svg);
}
