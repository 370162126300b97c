//! A panel of bars for each key set, as SVG.

use crate::svg::{self, INK, PEER, RECSPLIT, text};
use crate::timing::{OURS, Timing, by_set};

const ACROSS: usize = 3;
const WIDTH: f64 = 270.0;
const LINE: f64 = 17.0;
const HEIGHT: f64 = 18.0 * LINE;
const LONGEST_BAR: f64 = 130.0;

pub fn draw(timings: &[Timing]) {
    let mut body = text(10.0, 20.0, "start", INK, "Nanoseconds a lookup. Each panel has its own scale.");
    for (number, set) in by_set(timings).enumerate() {
        let (left, top) = ((number % ACROSS) as f64 * WIDTH + 95.0, (number / ACROSS) as f64 * HEIGHT + 50.0);
        body +=
            &text(left, top, "start", INK, &format!("<tspan font-weight='bold'>{}</tspan>", set[0].title()));
        let mut bars = Timing::mean(set).times;
        bars.retain(|bar| !["get_bytes", "ordered", "standalone fastest", "C fastest"].contains(&bar.0));
        bars.sort_by(|a, b| a.1.total_cmp(&b.1));
        for (place, &(contender, time)) in (1..).zip(&bars) {
            let (y, len) = (top + f64::from(place) * LINE, time / bars[bars.len() - 1].1 * LONGEST_BAR);
            let color = if OURS.contains(&contender) { RECSPLIT } else { PEER };
            body += &text(left - 6.0, y, "end", color, contender);
            body +=
                &format!("<rect x='{left}' y='{}' width='{len:.1}' height='11' fill='{color}'/>\n", y - 10.0);
            body += &text(left + len + 4.0, y, "start", INK, &format!("{time:.1}"));
        }
    }
    let rows = by_set(timings).count().div_ceil(ACROSS) as f64;
    svg::save("lookups.svg", ACROSS as f64 * WIDTH, rows * HEIGHT + 35.0, &body);
}
