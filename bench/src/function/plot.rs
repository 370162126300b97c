//! Bits a key against build time, as SVG.

use super::contender::Figures;

const RECSPLIT: &str = "#1f6fb2";
const PEER: &str = "#c2491d";

fn x(nanoseconds: f64) -> f64 {
    70.0 + (nanoseconds.log10() - 1.0) * 155.0
}

fn y(bits: f64) -> f64 {
    370.0 - (bits - 1.4) * 175.0
}

/// The names of recsplit's points start with their leaf size.
pub fn svg(points: &[(&str, &Figures)]) -> String {
    let text = |x: f64, y: f64, anchor: &str, color: &str, text: &str| {
        format!("<text x='{x:.0}' y='{y:.0}' text-anchor='{anchor}' fill='{color}'>{text}</text>\n")
    };
    let line = |[x1, y1, x2, y2]: [f64; 4], style: &str| {
        format!("<line x1='{x1:.0}' y1='{y1:.0}' x2='{x2:.0}' y2='{y2:.0}' {style}/>\n")
    };
    let mut svg = String::from(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 730 425' font-family='sans-serif' font-size='13'>\n\
         <rect width='730' height='425' fill='white'/>\n",
    );
    for (power, label) in (1..).zip(["10 ns", "100 ns", "1 µs", "10 µs", "100 µs"]) {
        let at = x(10f64.powi(power));
        svg += &(line([at, y(1.4), at, y(3.2)], "stroke='#ddd'") + &text(at, 390.0, "middle", "#333", label));
    }
    for bits in (7..=16).map(|fifths| f64::from(fifths) / 5.0) {
        svg += &line([x(1e1), y(bits), x(1e5), y(bits)], "stroke='#ddd'");
        svg += &text(62.0, y(bits) + 4.0, "end", "#333", &format!("{bits:.1}"));
    }
    let bound = y(std::f64::consts::LOG2_E);
    svg += &line([x(1e1), bound, x(1e5), bound], "stroke='#777' stroke-dasharray='5'");
    svg += &text(76.0, bound - 6.0, "start", "#777", "lower bound");
    svg += &text(380.0, 414.0, "middle", "#333", "build time a key, on one thread");
    svg += &text(20.0, 36.0, "start", "#333", "bits a key");
    svg += &(text(640.0, 36.0, "end", RECSPLIT, "recsplit (leaf, bucket)")
        + &text(690.0, 36.0, "end", PEER, "peers"));
    for (name, figures) in points {
        let color = if name.starts_with(char::is_numeric) { RECSPLIT } else { PEER };
        let (x, y) = (x(figures.build_ns), y(figures.bits));
        svg += &format!("<circle cx='{x:.0}' cy='{y:.0}' r='4' fill='{color}'/>\n");
        svg += &text(x + 8.0, y + 4.0, "start", color, name);
    }
    svg + "</svg>\n"
}
