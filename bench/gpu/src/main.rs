//! Counts what a search on a GPU does, and times it beside the processor's. It needs only Rust and a driver:
//!
//! ```sh
//! cargo run --release --manifest-path bench/gpu/Cargo.toml
//! ```

#[allow(dead_code)] // It serves the other benchmarks too.
#[path = "../../src/measure.rs"]
mod measure;

use measure::{Job, at_most, interleaved, row, seconds, table};
use recsplit_build::{Algorithm, Error, MphfBuilder};
use recsplit_gpu::Gpu;
use test_support::Random;

/// The sizes of leaves and buckets, and as many keys as a software adapter solves in some seconds.
const SHAPES: [(usize, usize, usize); 8] = [
    (12, 1, 2_000_000),
    (12, 5, 500_000),
    (12, 9, 500_000),
    (12, 100, 100_000),
    (14, 2000, 20_000),
    (16, 2000, 2000),
    (18, 50, 2000),
    (20, 50, 400),
];
/// As in the published figures for GPURecSplit.
const MOST_KEYS: usize = 5_000_000;
/// A timed build takes at least this long, unless it has the most keys.
const LEAST_SECONDS: f64 = 1.0;
const ROUNDS: usize = 3;

type Build<'a> = &'a dyn Fn(&[u64]) -> Result<Vec<u8>, Error>;

fn builder(leaf_size: usize, bucket_size: usize) -> MphfBuilder {
    MphfBuilder::new().leaf_size(leaf_size).bucket_size(bucket_size).clone()
}

fn count(gpu: &Gpu, keys: &[u64]) -> Result<(), Error> {
    let columns = [
        "leaf, bucket",
        "keys",
        "trials / needed",
        "the same, side by side",
        "dispatches",
        "bytes moved a key",
    ];
    table("What the device does", &columns);
    for (leaf_size, bucket_size, len) in SHAPES {
        let (builder, keys) = (builder(leaf_size, bucket_size), &keys[..len]);
        gpu.__take_counts();
        assert!(gpu.build(&builder, keys)? == builder.build(keys)?, "the bytes differ from the processor's");
        let counts = gpu.__take_counts();
        let waste = |trials: u64| at_most(trials as f64 / counts.needed_trials as f64, 1.3);
        row(&[
            format!("{leaf_size}, {bucket_size}"),
            len.to_string(),
            waste(counts.trials),
            waste(counts.trials_side_by_side),
            counts.dispatches.to_string(),
            format!("{:.1}", counts.bytes as f64 / len as f64),
        ]);
    }
    Ok(())
}

/// The first of the keys, as many as take long enough to time.
fn enough<'k>(build: Build<'_>, keys: &'k [u64], mut len: usize) -> Result<&'k [u64], Error> {
    loop {
        let mut result = Ok(());
        let time = seconds(|| result = build(&keys[..len]).map(drop));
        result?;
        if time >= LEAST_SECONDS || len == keys.len() {
            return Ok(&keys[..len]);
        }
        len = keys.len().min((len as f64 * (2.0 * LEAST_SECONDS / time).min(10.0)) as usize);
    }
}

fn time(gpu: &Gpu, keys: &[u64]) -> Result<(), Error> {
    let columns = [
        "leaf, bucket",
        "device",
        "all cores",
        "Consensus on one core",
        "device / all cores",
        "device / Consensus",
    ];
    table("Microseconds a key", &columns);
    let consensus = MphfBuilder::new().algorithm(Algorithm::Consensus).threads(1).clone();
    for (leaf_size, bucket_size, len) in SHAPES {
        let builder = builder(leaf_size, bucket_size).allow_slow(true).clone();
        let builds: [Build<'_>; 3] =
            [&|keys| gpu.build(&builder, keys), &|keys| builder.build(keys), &|keys| consensus.build(keys)];
        let (mut jobs, mut lens): (Vec<Job<'_>>, Vec<usize>) = Default::default();
        for build in builds {
            let keys = enough(build, keys, len / 10)?;
            jobs.push(Box::new(move || _ = build(keys).expect("it was built before")));
            lens.push(keys.len());
        }
        let times = interleaved(ROUNDS, false, &mut jobs);
        let [device, cores, consensus] = [0, 1, 2].map(|at| times[at] * 1e6 / lens[at] as f64);
        let figures =
            [device, cores, consensus, device / cores, device / consensus].map(|it| format!("{it:.2}"));
        row(&[&[format!("{leaf_size}, {bucket_size}")], &figures[..]].concat());
    }
    Ok(())
}

fn main() -> Result<(), Error> {
    let gpu = Gpu::open()?;
    gpu.__fill_dispatches();
    println!("The device is {}.", gpu.name());
    let keys = Random(1).words(MOST_KEYS);
    count(&gpu, &keys)?;
    time(&gpu, &keys)
}
