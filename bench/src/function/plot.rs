//! Bits a key against build time, as SVG.

use super::contender::Figures;
use crate::svg::{self, GRID, INK, PEER, RECSPLIT, line, text};

fn x(nanoseconds: f64) -> f64 {
    70.0 + (nanoseconds.log10() - 1.0) * 155.0
}

fn y(bits: f64) -> f64 {
    370.0 - (bits - 1.4) * 175.0
}

/// The names of recsplit's points start with their leaf size.
pub fn draw(points: &[(&str, &Figures)]) {
    let mut svg = String::new();
    for (power, label) in (1..).zip(["10 ns", "100 ns", "1 µs", "10 µs", "100 µs"]) {
        let at = x(10f64.powi(power));
        svg += &(line([at, y(1.4), at, y(3.2)], GRID) + &text(at, 390.0, "middle", INK, label));
    }
    for bits in (7..=16).map(|fifths| f64::from(fifths) / 5.0) {
        svg += &line([x(1e1), y(bits), x(1e5), y(bits)], GRID);
        svg += &text(62.0, y(bits) + 4.0, "end", INK, &format!("{bits:.1}"));
    }
    let bound = y(std::f64::consts::LOG2_E);
    svg += &line([x(1e1), bound, x(1e5), bound], "stroke='#777' stroke-dasharray='5'");
    svg += &text(76.0, bound - 6.0, "start", "#777", "lower bound");
    svg += &text(380.0, 414.0, "middle", INK, "build time a key, on one thread");
    svg += &text(20.0, 36.0, "start", INK, "bits a key");
    svg += &(text(640.0, 36.0, "end", RECSPLIT, "recsplit (leaf, bucket)")
        + &text(690.0, 36.0, "end", PEER, "peers"));
    for (name, figures) in points {
        let color = if name.starts_with(char::is_numeric) { RECSPLIT } else { PEER };
        let (x, y) = (x(figures.build_ns), y(figures.bits));
        svg += &format!("<circle cx='{x:.0}' cy='{y:.0}' r='4' fill='{color}'/>\n");
        svg += &text(x + 8.0, y + 4.0, "start", color, name);
    }
    svg::save("space-and-time.svg", 730.0, 425.0, &svg);
}
