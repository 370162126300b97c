//! One interface over the perfect hash functions.

use super::cmph::{Cmph, Kind};
use crate::measure::{Job, interleaved};
use recsplit_build::{Algorithm, Mphf, MphfBuilder, MphfKey};
use std::cell::RefCell;
use std::hint::black_box;

type Sum<K> = Box<dyn Fn(&[K]) -> usize>;

type Build<K> = Box<dyn Fn(&[K]) -> Built<K>>;

pub struct Built<K> {
    pub bytes: usize,
    /// Looks each key up on its own, and adds up the indices.
    pub sum: Sum<K>,
    /// The same through a batch lookup, if there is one.
    pub batch_sum: Option<Sum<K>>,
}

impl<K> Built<K> {
    pub fn new(bytes: usize, index: impl Fn(&K) -> usize + 'static) -> Self {
        Self { bytes, sum: Box::new(move |keys| keys.iter().map(&index).sum()), batch_sum: None }
    }
}

/// An algorithm with its parameters.
#[derive(Clone, Copy, Debug)]
pub enum Shape {
    RecSplit(usize, usize),
    Consensus(f64),
    Displace,
    Peel,
    Sweep,
}

pub const DEFAULTS: [Shape; 5] =
    [Shape::RecSplit(8, 100), Shape::Consensus(1.5), Shape::Peel, Shape::Sweep, Shape::Displace];

pub struct Contender<K = u128> {
    pub name: String,
    pub is_ours: bool,
    pub build: Build<K>,
}

impl Contender {
    pub fn cmph(kind: Kind) -> Self {
        let build = move |keys: &[u128]| {
            let function = Cmph::new(kind, keys);
            Built::new(function.bytes(), move |key| function.index(key))
        };
        Self::peer(if kind == Kind::Chd { "CHD" } else { "BDZ" }, build)
    }
}

impl<K: Sync + 'static> Contender<K> {
    pub fn peer(name: &str, build: impl Fn(&[K]) -> Built<K> + 'static) -> Self {
        Self { name: name.into(), is_ours: false, build: Box::new(build) }
    }

    /// On one thread, unless `adjust` says otherwise.
    pub fn ours<Form: 'static>(
        shape: Shape,
        adjust: impl FnOnce(&mut MphfBuilder) -> &mut MphfBuilder,
    ) -> Self
    where
        K: MphfKey<Form>,
    {
        let mut builder = MphfBuilder::new();
        adjust(
            match shape {
                Shape::RecSplit(leaf, bucket) => builder.leaf_size(leaf).bucket_size(bucket),
                Shape::Consensus(bits) => builder.algorithm(Algorithm::Consensus).bits_per_key(bits),
                Shape::Displace => builder.algorithm(Algorithm::Displace),
                Shape::Peel => builder.algorithm(Algorithm::Peel),
                Shape::Sweep => builder.algorithm(Algorithm::Sweep),
            }
            .threads(1),
        );
        let build = move |keys: &[K]| {
            let bytes = builder.build(keys).unwrap().leak();
            let function = Mphf::from_bytes(bytes).unwrap();
            let batched = function.clone();
            let batch_sum: Sum<K> = Box::new(move |keys| batched.indices(keys).sum());
            Built { batch_sum: Some(batch_sum), ..Built::new(bytes.len(), move |key| function.index(key)) }
        };
        Self { name: format!("{shape:?}"), is_ours: true, build: Box::new(build) }
    }

    pub fn plain<Form: 'static>(shape: Shape) -> Self
    where
        K: MphfKey<Form>,
    {
        Self::ours(shape, |builder| builder)
    }
}

/// Per key.
pub struct Figures {
    pub bits: f64,
    pub build_ns: f64,
    pub lookup_ns: f64,
    pub batch_ns: f64,
}

/// Of more keys than this, only so many are looked up. They touch all of a function, and far more than a cache holds.
const MOST_QUERIES: usize = 4_000_000;

/// Times minimal functions against each other, and checks that no two queries share an index.
pub fn compare<K>(contenders: &[Contender<K>], keys: &[K], rounds: usize) -> Vec<Figures> {
    let built: Vec<RefCell<Option<Built<K>>>> = contenders.iter().map(|_| RefCell::new(None)).collect();
    let build = |at: usize| -> Job<'_> {
        let slot = &built[at];
        Box::new(move || _ = slot.replace(Some((contenders[at].build)(keys))))
    };
    let builds = interleaved(rounds, false, &mut (0..contenders.len()).map(build).collect::<Vec<Job<'_>>>());
    let built: Vec<Built<K>> = built.into_iter().filter_map(RefCell::into_inner).collect();
    let (queries, mut sums) = (&keys[..keys.len().min(MOST_QUERIES)], Vec::new());
    for (function, contender) in built.iter().zip(contenders) {
        let indices: Vec<usize> = queries.chunks(1).map(&function.sum).collect();
        sums.push(indices.iter().sum::<usize>());
        let mut taken = vec![false; keys.len()];
        let is_new = |index: usize| !std::mem::replace(&mut taken[index], true);
        assert!(indices.into_iter().all(is_new), "{} is not a bijection", contender.name);
    }
    let lookup = |at: usize| -> Job<'_> {
        let function = &built[at / 2];
        let sum = function.batch_sum.as_ref().filter(|_| at % 2 == 1).unwrap_or(&function.sum);
        let expected = sums[at / 2];
        Box::new(move || assert_eq!(sum(black_box(queries)), expected))
    };
    let lookups = interleaved(
        2 * rounds + 1,
        keys.len() <= MOST_QUERIES,
        &mut (0..2 * built.len()).map(lookup).collect::<Vec<Job<'_>>>(),
    );
    let len = keys.len() as f64;
    let figures = |at: usize| Figures {
        bits: 8.0 * built[at].bytes as f64 / len,
        build_ns: builds[at] * 1e9 / len,
        lookup_ns: lookups[2 * at] * 1e9 / queries.len() as f64,
        batch_ns: lookups[2 * at + 1] * 1e9 / queries.len() as f64,
    };
    (0..built.len()).map(figures).collect()
}
