use crate::{OF_PARTS, builder, by, consensus};
use recsplit_build::__private::Backend;
use test_support::Random;

#[test]
fn every_back_end_gives_the_bytes_of_the_scalar_reference() {
    let keys = Random(1).words(3000);
    let mut builders: Vec<_> = (2..=10).map(|leaf| (builder(leaf, 150), 3000)).collect();
    builders.extend([(builder(13, 100), 70), (builder(17, 100), 17), (builder(3, 2000), 3000)]);
    builders.extend([0.7, 0.9].map(|load| (builder(12, 60).load_factor(load).clone(), 500)));
    builders.push((builder(24, 30).load_factor(0.7).clone(), 60));
    builders.extend([2, 5, 100].map(|k| (builder(9, 300).keys_per_index(k).clone(), 3000)));
    // Leaves that split into eight and nine slots, whose counters are the narrowest.
    builders.extend([16, 18].map(|len| (builder(16, 100).keys_per_index(2).clone(), len)));
    builders.extend(
        [(1.47, 3000), (1.5, 2999), (1.6, 1030), (3.0, 13)].map(|(bits, len)| (consensus(bits), len)),
    );
    builders.extend(OF_PARTS.map(|algorithm| (by(algorithm), 3000)));
    for (mut builder, len) in builders {
        let reference = builder.__backend(Backend::Scalar).build(&keys[..len]).unwrap();
        for backend in Backend::ALL.into_iter().filter(|backend| backend.is_available()) {
            assert!(
                builder.__backend(backend).build(&keys[..len]).unwrap() == reference,
                "{backend:?}, {builder:?}"
            );
        }
    }
}

#[test]
fn threads_and_key_order_change_nothing() {
    let mut random = Random(2);
    for mut builder in OF_PARTS.map(by).into_iter().chain([builder(8, 100)]) {
        for len in [5000, 270_000] {
            let mut keys = random.words(len);
            let reference = builder.threads(1).build(&keys).unwrap();
            for threads in [2, 17] {
                (1..len).for_each(|at| keys.swap(at, random.below(at + 1)));
                assert!(builder.threads(threads).build(&keys).unwrap() == reference, "{builder:?}");
            }
        }
    }
}
