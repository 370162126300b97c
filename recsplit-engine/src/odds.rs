//! How many trials a node takes, and so how many bits its seed needs.
//!
//! A random function gives `n` keys different slots among `n` with a chance of `n! / n^n`. It splits them into children
//! of given sizes with that chance divided by the same for each child. The expected trials are the inverse, and are
//! kept as logarithms.
//!
//! All is in integers, so that the bytes do not depend on the host's floating point.

use crate::format::shape::MAX_RICE;

/// A binary logarithm, with 16 binary places.
pub type Log = i64;
pub const ONE: Log = 1 << 16;

/// `log2(2 * pi)`, from the first term of Stirling's series.
const LOG_TWO_PI: Log = 173_768;
/// `log2(e) / 12`, from the second term of Stirling's series.
const STIRLING: Log = 7_879;

pub fn log2(value: u64) -> Log {
    let whole = value.ilog2();
    // Squaring doubles the logarithm, which brings its next bit to the front.
    let mut mantissa = value << (63 - whole) >> 32;
    let mut log = whole as Log;
    for _ in 0..16 {
        mantissa = (mantissa * mantissa) >> 31;
        let bit = mantissa >> 32;
        log = log << 1 | bit as Log;
        mantissa >>= bit;
    }
    log
}

/// `log(k! * e^k / k^k)`.
fn stirling(keys: u32) -> Log {
    (LOG_TWO_PI + log2(keys as u64)) / 2 + STIRLING / keys as Log
}

/// The logarithm of the trials that a split into `whole` children of `unit` keys and one of `rest` takes.
pub fn split(whole: u32, unit: u32, rest: u32) -> Log {
    whole as Log * stirling(unit) + stirling(rest) - stirling(whole * unit + rest)
}

/// The logarithm of the trials that it takes to give each key a slot of its own.
pub fn leaf(keys: u32, slots: u32) -> Log {
    let taken = (0..keys).map(|key| log2((slots - key) as u64));
    keys as Log * log2(slots as u64) - taken.sum::<Log>()
}

/// The best Rice parameter for a geometric distribution: formula (4) of the RecSplit paper.
pub fn rice(trials: Log) -> u32 {
    // `1 / -ln(1 - p)` is nearly `1/p - 1/2`, and `1 / ln(golden ratio)` is 2128 / 1024.
    let threshold = |rice: u32| log2((2128 << rice) + 512) - 10 * ONE;
    let guess = (trials / ONE - 2).clamp(0, MAX_RICE.into()) as u32;
    (guess..MAX_RICE.into()).find(|&rice| trials <= threshold(rice)).unwrap_or(MAX_RICE.into())
}

/// The most keys that chance puts into a bucket or a part with this mean: ten standard deviations more, and 32 for
/// small means, whose tail is longer. Only duplicates, or a hash that fails the keys, give more.
pub fn most_keys(mean: u32) -> u32 {
    mean + 10 * mean.isqrt() + 32
}

#[cfg(test)]
mod tests {
    use super::*;

    fn log_factorial(n: u32) -> f64 {
        (1..=n).map(|i| f64::from(i).log2()).sum()
    }

    #[test]
    fn leaves_get_the_papers_rice_parameters() {
        for keys in 2..=24 {
            let p = (log_factorial(keys) - f64::from(keys) * f64::from(keys).log2()).exp2();
            let golden = (5f64.sqrt() + 1.0) / 2.0;
            let expected = (-golden.ln() / (-p).ln_1p()).log2().ceil().max(0.0);
            assert_eq!(rice(leaf(keys, keys)), expected as u32, "{keys} keys");
        }
    }

    #[test]
    fn splits_match_the_multinomial() {
        let child = |keys: u32| log_factorial(keys) - f64::from(keys) * f64::from(keys).log2();
        for (whole, unit, rest) in [(1, 2, 1), (3, 8, 8), (2, 32, 5), (6, 16, 16), (1, 1120, 880)] {
            let exact = f64::from(whole) * child(unit) + child(rest) - child(whole * unit + rest);
            assert!((split(whole, unit, rest) as f64 / ONE as f64 - exact).abs() < 0.01);
        }
    }
}
