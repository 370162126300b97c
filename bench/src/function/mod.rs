//! Bare functions on random 128-bit keys: space, construction and lookup. Times include hashing.

mod chd;
mod contender;
#[cfg(feature = "slow-peers")]
mod peers;
mod plot;

use crate::measure::{at_least, at_most, row, table};
use contender::{Contender, Figures, compare};
use recsplit_build::__private::Backend;
use recsplit_build::{Mphf, MphfBuilder};

const ROUNDS: usize = 7;
/// Leaf and bucket size; then the targets for bits a key, and for build and lookup speed over CHD.
const TARGETS: [(usize, usize, [f64; 3]); 3] =
    [(5, 5, [2.97, 20.0, 3.5]), (8, 100, [1.81, 10.0, 2.3]), (12, 9, [2.24, 3.0, 3.7])];

pub fn run() {
    let keys = bench_keys::random_u128(1_000_000);
    against_peers(&keys);
    back_ends(&keys);
    family(&keys);
}

fn plain((leaf, bucket): (usize, usize)) -> Contender {
    Contender::recsplit(leaf, bucket, |builder| builder)
}

fn against_peers(keys: &[u128]) {
    let mut contenders = vec![Contender::chd()];
    contenders.extend(TARGETS.map(|(leaf, bucket, _)| plain((leaf, bucket))));
    contenders.extend([(10, 5), (6, 50), (11, 200), (13, 500)].map(plain));
    #[cfg(feature = "slow-peers")]
    contenders.extend(peers::all());
    let figures = compare(&contenders, keys, ROUNDS);
    let smallest = compare(&[Contender::chd(), plain((16, 2000))], &keys[..500_000], 1);

    let columns = [
        "function",
        "bits/key",
        "build, ns/key",
        "lookup, ns",
        "batch, ns",
        "build speed / CHD's",
        "lookup speed / CHD's",
        "batch speed / CHD's",
    ];
    table("1,000,000 keys, one thread", &columns);
    let print = |name: &str, it: &Figures, bits: String, ratios: [String; 3]| {
        let times = [it.build_ns, it.lookup_ns, it.batch_ns].map(|time| format!("{time:.1}"));
        row(&[&[name.into(), bits], &times[..], &ratios[..]].concat());
    };
    let speeds = |it: &Figures, chd: &Figures| {
        [chd.build_ns / it.build_ns, chd.lookup_ns / it.lookup_ns, chd.lookup_ns / it.batch_ns]
    };
    for (at, (contender, it)) in contenders.iter().zip(&figures).enumerate() {
        let [build, lookup, batch] = speeds(it, &figures[0]);
        match TARGETS.get(at.wrapping_sub(1)) {
            Some(&(_, _, [bits, a, b])) => print(
                &contender.name,
                it,
                at_most(it.bits, bits),
                [at_least(build, a), at_least(lookup, b), at_least(batch, b)],
            ),
            None => print(
                &contender.name,
                it,
                format!("{:.3}", it.bits),
                [build, lookup, batch].map(|it| format!("{it:.2}")),
            ),
        }
    }
    let (it, [build, lookup, batch]) = (&smallest[1], speeds(&smallest[1], &smallest[0]));
    let ratios =
        [format!("1 / {}", at_most(1.0 / build, 120.0)), format!("{lookup:.2}"), format!("{batch:.2}")];
    print("16, 2000 on 500,000 keys", it, at_most(it.bits, 1.57), ratios);

    if cfg!(feature = "slow-peers") {
        let names = contenders.iter().map(|it| it.name.as_str());
        let points: Vec<(&str, &Figures)> = names.zip(&figures).chain([("16, 2000", it)]).collect();
        plot::draw(&points);
    }
}

fn back_ends(keys: &[u128]) {
    let backends: Vec<Backend> = Backend::ALL.into_iter().filter(|backend| backend.is_available()).collect();
    let names: Vec<String> = backends.iter().map(|backend| format!("{backend:?}")).collect();
    let names: Vec<&str> = names.iter().map(String::as_str).collect();
    table(
        "Back ends and threads: build, in ns/key",
        &[&["leaf, bucket"], &names[..], &["two threads", "vectors over scalar", "two threads over one"]]
            .concat(),
    );
    for (leaf, bucket, _) in TARGETS {
        let mut contenders: Vec<Contender> = backends
            .iter()
            .map(|&it| Contender::recsplit(leaf, bucket, |builder| builder.__backend(it)))
            .collect();
        contenders.push(Contender::recsplit(leaf, bucket, |builder| builder.threads(2)));
        let times: Vec<f64> = compare(&contenders, keys, ROUNDS).iter().map(|it| it.build_ns).collect();
        let [scalar, .., best, two] = times[..] else { unreachable!("two back ends are always there") };
        let ratios = match (leaf, bucket) {
            (8, 100) => [at_least(scalar / best, 4.0), at_least(best / two, 1.7)],
            _ => [scalar / best, best / two].map(|ratio| format!("{ratio:.1}")),
        };
        let times = times.iter().map(|time| format!("{time:.0}"));
        row(&[format!("{leaf}, {bucket}")].into_iter().chain(times).chain(ratios).collect::<Vec<String>>());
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
