//! Tables whose keys are constants, and lookups by bytes, beside the usual lookup in a table of literals.

use crate::measure::{at_most, row, table};
use crate::timing::{Timing, by_set};

pub fn summary(timings: &[Timing]) {
    let columns =
        ["keys", "constants", "literals", "constants / literals", "constants / phf", "`get_bytes` / `get`"];
    table("A lookup among constants, in ns", &columns);
    for mean in by_set(timings).map(Timing::mean).filter(|mean| mean.has("constants")) {
        let [constants, literals, phf] = ["constants", "fast", "phf"].map(|name| mean.of(name));
        let bytes = mean.has("get_bytes").then(|| format!("{:.2}", mean.of("get_bytes") / literals));
        row(&[
            mean.title(),
            format!("{constants:.1}"),
            format!("{literals:.1}"),
            at_most(constants / literals, 2.0),
            at_most(constants / phf, 0.5),
            bytes.unwrap_or_default(),
        ]);
    }
}
