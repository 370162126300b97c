//! The times of one stream of queries.

/// Ours come first, and phf after them.
pub const NAMES: [&str; 9] =
    ["fast", "compact", "phf", "phf ptrhash", "quickphf", "hashify", "HashMap", "match", "gperf"];
pub const OURS: usize = 2;

pub struct Timing {
    pub set: &'static str,
    pub keys: usize,
    pub mix: &'static str,
    pub branch: bool,
    /// In nanoseconds, for each of [`NAMES`] that can take the set.
    pub times: Vec<f64>,
}

impl Timing {
    pub fn title(&self) -> String {
        format!("{} {}", self.keys, self.set)
    }

    pub fn best_peer(&self) -> f64 {
        self.times[OURS..].iter().copied().fold(f64::INFINITY, f64::min)
    }
}

pub fn by_set(timings: &[Timing]) -> impl Iterator<Item = &[Timing]> {
    timings.chunk_by(|a, b| a.set == b.set)
}

/// Each contender's geometric mean over the mixes, for the lookup alone.
pub fn means(set: &[Timing]) -> Vec<f64> {
    let alone: Vec<&Timing> = set.iter().filter(|it| !it.branch).collect();
    let mean =
        |at: usize| alone.iter().map(|it| it.times[at]).product::<f64>().powf(1.0 / alone.len() as f64);
    (0..set[0].times.len()).map(mean).collect()
}
