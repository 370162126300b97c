//! The times of one stream of queries.

use crate::measure::{Job, at_most, interleaved};
use std::hint::black_box;

const ROUNDS: usize = 15;

/// A name, and the loop that is timed.
pub type Contender<'a, Q> = (&'static str, Box<dyn Fn(&[Q], bool) -> u64 + 'a>);

pub const OURS: [&str; 13] = [
    "fast",
    "fastest",
    "ordered",
    "compact",
    "approximate",
    "constants",
    "get_bytes",
    "standalone",
    "standalone fastest",
    "C",
    "C fastest",
    "recsplit_match!",
    "derive",
];

pub struct Timing {
    pub set: &'static str,
    pub keys: usize,
    pub mix: &'static str,
    pub branch: bool,
    /// In nanoseconds, for each contender that can take the set.
    pub times: Vec<(&'static str, f64)>,
}

impl Timing {
    /// Without a branch on the result, and with one.
    pub fn measure<Q: std::fmt::Debug>(
        (set, keys, mix): (&'static str, usize, &'static str),
        contenders: &[Contender<'_, Q>],
        queries: &[Q],
    ) -> [Self; 2] {
        for query in queries.chunks(1) {
            let expected = contenders[0].1(query, true);
            // An approximate table may accept a miss.
            for (name, contender) in contenders.iter().filter(|it| it.0 != "approximate" || expected != 0) {
                assert_eq!(
                    contender(query, true),
                    expected,
                    "{name} and {} differ on {query:?}",
                    contenders[0].0
                );
            }
        }
        [false, true].map(|branch| {
            let job = |at: usize| -> Job<'_> {
                Box::new(move || _ = black_box(contenders[at].1(black_box(queries), branch)))
            };
            let times =
                interleaved(ROUNDS, true, &mut (0..contenders.len()).map(job).collect::<Vec<Job<'_>>>());
            let each = times.iter().map(|seconds| seconds * 1e9 / queries.len() as f64);
            Self { set, keys, mix, branch, times: contenders.iter().map(|it| it.0).zip(each).collect() }
        })
    }

    pub fn title(&self) -> String {
        format!("{} {}", self.keys, self.set)
    }

    pub fn of(&self, name: &str) -> f64 {
        self.times.iter().find(|it| it.0 == name).expect("it takes every set").1
    }

    pub fn has(&self, name: &str) -> bool {
        self.times.iter().any(|it| it.0 == name)
    }

    pub fn best_peer(&self) -> (&'static str, f64) {
        *self.times.iter().filter(|it| !OURS.contains(&it.0)).min_by(|a, b| a.1.total_cmp(&b.1)).unwrap()
    }

    pub fn ratio(&self, name: &str) -> f64 {
        self.of(name) / self.best_peer().1
    }

    /// One contender's time over another's, with its target if there is one. Nothing if either cannot take the set.
    pub fn against(&self, ours: &str, other: &str, target: Option<f64>) -> String {
        if !self.has(ours) || !self.has(other) {
            return String::new();
        }
        let ratio = self.of(ours) / self.of(other);
        target.map_or(format!("{ratio:.3}"), |target| at_most(ratio, target))
    }

    /// Each contender's geometric mean over the mixes, for the lookup alone.
    pub fn mean(set: &[Self]) -> Self {
        let alone: Vec<&Self> = set.iter().filter(|it| !it.branch).collect();
        let mean =
            |name: &str| alone.iter().map(|it| it.of(name)).product::<f64>().powf(1.0 / alone.len() as f64);
        Self { times: set[0].times.iter().map(|it| (it.0, mean(it.0))).collect(), mix: "all", ..set[0] }
    }
}

pub fn by_set(timings: &[Timing]) -> impl Iterator<Item = &[Timing]> {
    timings.chunk_by(|a, b| a.set == b.set)
}
