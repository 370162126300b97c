//! Bare functions on random 128-bit keys: space, construction and lookup. Times include hashing.

mod cmph;
mod contender;
#[cfg(feature = "slow-peers")]
mod peers;
mod plot;
#[cfg(feature = "slow-peers")]
pub mod sweep;

use crate::measure::{Job, at_least, at_most, interleaved, row, table};
use cmph::Kind;
use contender::{Contender, DEFAULTS, Figures, Shape, compare};
use recsplit_build::__private::Backend;
use recsplit_build::{Mphf, MphfBuilder};

const ROUNDS: usize = 7;
/// The most bits a key, and the least speeds of build and lookup over CHD's.
const TARGETS: [(Shape, [f64; 3]); 9] = [
    (Shape::Displace, [3.0, 15.0, 15.0]),
    (Shape::Sweep, [1.93, 20.0, 15.0]),
    (Shape::Peel, [2.5, 20.0, 6.0]),
    (Shape::Consensus(1.59), [1.59, 8.0, 2.1]),
    (Shape::Consensus(1.5), [1.5, 4.0, 2.0]),
    (Shape::Consensus(1.465), [1.465, 1.5, 1.3]),
    (Shape::RecSplit(8, 100), [1.81, 15.0, 2.5]),
    (Shape::RecSplit(5, 5), [2.97, 20.0, 3.5]),
    (Shape::RecSplit(12, 9), [2.24, 3.0, 3.7]),
];
const COLUMNS: [&str; 5] = ["function", "bits/key", "build, ns/key", "lookup, ns", "`indices`, ns"];

pub fn run() {
    let keys = bench_keys::random_u128(1_000_000);
    against_peers(&keys);
    back_ends(&keys);
    family(&keys);
}

fn slow_peers() -> Vec<Contender> {
    #[cfg(feature = "slow-peers")]
    return peers::all().into();
    #[cfg(not(feature = "slow-peers"))]
    Vec::new()
}

fn cells(name: &str, it: &Figures, bits: String) -> Vec<String> {
    let times = [it.build_ns, it.lookup_ns, it.batch_ns].map(|time| format!("{time:.1}"));
    [name.into(), bits].into_iter().chain(times).collect()
}

fn against_peers(keys: &[u128]) {
    let mut contenders: Vec<Contender> = TARGETS.iter().map(|it| Contender::plain(it.0)).collect();
    contenders.extend([Shape::RecSplit(11, 200), Shape::Consensus(1.452)].map(Contender::plain));
    contenders.extend(slow_peers());
    contenders.extend([Kind::Bdz, Kind::Chd].map(Contender::cmph));
    let figures = compare(&contenders, keys, ROUNDS);
    let chd = &figures[figures.len() - 1];

    table(
        "1,000,000 keys, one thread",
        &[&COLUMNS[..], &["build speed / CHD's", "lookup speed / CHD's"]].concat(),
    );
    for (at, (contender, it)) in contenders.iter().zip(&figures).enumerate() {
        let (build, lookup) = (chd.build_ns / it.build_ns, chd.lookup_ns / it.lookup_ns);
        let [bits, build, lookup] = match TARGETS.get(at) {
            Some(&(_, [bits, a, b])) => [at_most(it.bits, bits), at_least(build, a), at_least(lookup, b)],
            None => [format!("{:.3}", it.bits), format!("{build:.2}"), format!("{lookup:.2}")],
        };
        row(&[cells(&contender.name, it, bits), vec![build, lookup]].concat());
    }
    if cfg!(feature = "slow-peers") {
        plot::draw(&contenders, &figures);
    }
}

/// Functions that are larger than the processor's caches.
pub fn large() {
    let keys = bench_keys::random_u128(100_000_000);
    let contenders: Vec<Contender> = DEFAULTS.map(Contender::plain).into_iter().chain(slow_peers()).collect();
    let figures = compare(&contenders, &keys, 1);
    table("100,000,000 keys, one thread", &COLUMNS);
    for (contender, it) in contenders.iter().zip(&figures) {
        row(&cells(&contender.name, it, format!("{:.3}", it.bits)));
    }

    table("100,000,000 keys: build, in ns/key", &["function", "one thread", "two", "two over one"]);
    for shape in DEFAULTS {
        let pair = [1, 2].map(|threads| Contender::ours(shape, |builder| builder.threads(threads)));
        let mut jobs = pair.each_ref().map(|it| -> Job<'_> { Box::new(|| drop((it.build)(&keys))) });
        let times = interleaved(5, false, &mut jobs);
        let [one, two] = [0, 1].map(|at| format!("{:.1}", times[at] * 1e9 / keys.len() as f64));
        row(&[format!("{shape:?}"), one, two, at_least(times[0] / times[1], 1.7)]);
    }
}

fn back_ends(keys: &[u128]) {
    let backends: Vec<Backend> = Backend::ALL.into_iter().filter(|backend| backend.is_available()).collect();
    let names: Vec<String> = backends.iter().map(|backend| format!("{backend:?}")).collect();
    let names: Vec<&str> = names.iter().map(String::as_str).collect();
    table(
        "Back ends and threads: build, in ns/key",
        &[&["function"], &names[..], &["two threads", "two threads over one"]].concat(),
    );
    for shape in DEFAULTS {
        let mut contenders: Vec<Contender> =
            backends.iter().map(|&it| Contender::ours(shape, |builder| builder.__backend(it))).collect();
        contenders.push(Contender::ours(shape, |builder| builder.threads(2)));
        let times: Vec<f64> = compare(&contenders, keys, ROUNDS).iter().map(|it| it.build_ns).collect();
        let [.., best, two] = times[..] else { unreachable!("two back ends are always there") };
        let times = times.iter().map(|time| format!("{time:.0}"));
        row(&[format!("{shape:?}")]
            .into_iter()
            .chain(times)
            .chain([format!("{:.2}", best / two)])
            .collect::<Vec<String>>());
    }
}

fn family(keys: &[u128]) {
    table(
        "Non-minimal and k-perfect functions, at leaf size 8",
        &["load factor", "keys per index", "bucket size", "range / keys", "bits/key"],
    );
    for (load, k, bucket) in [
        (1.0, 1, 100),
        (0.9, 1, 100),
        (0.8, 1, 100),
        (0.7, 1, 100),
        (1.0, 2, 200),
        (1.0, 4, 400),
        (1.0, 16, 1600),
        (1.0, 64, 2000),
    ] {
        let bytes =
            MphfBuilder::new().bucket_size(bucket).load_factor(load).keys_per_index(k).build(keys).unwrap();
        let function = Mphf::from_bytes(&bytes).unwrap();
        let mut counts = vec![0; function.range()];
        function.indices(keys).for_each(|index| counts[index] += 1);
        assert!(counts.iter().all(|&count| count <= k));
        let [range, bits] =
            [function.range(), 8 * bytes.len()].map(|it| format!("{:.3}", it as f64 / keys.len() as f64));
        row(&[load.to_string(), k.to_string(), bucket.to_string(), range, bits]);
    }
}
