//! The engine's side of a search on a device, which needs no GPU to test.

use crate::builder;
use recsplit_build::{Error, ErrorKind, MphfBuilder};
use recsplit_core::__writer::TreesHeader;
use recsplit_engine::device::{Device, Node, Search};
use recsplit_engine::format::node::{BASE_SHIFT, LEAF_UNIT, base, child, hash, slot};
use recsplit_engine::{format::words::Raw, signatures::sign_one};
use std::sync::Arc;
use test_support::{Random, TWINS};

/// Searches by the formulas of a lookup, and then changes each answer.
struct Plain {
    least_trials: f64,
    change: Change,
}

type Change = fn(Option<u32>) -> Option<u32>;

fn works(Search { node, bases, .. }: &Search<'_>, seed: u32) -> bool {
    match node {
        Node::Leaf(leaf) => (0..leaf.rotations).any(|rotation| {
            let slots = bases.iter().map(|&base| slot(hash(base, seed, LEAF_UNIT), leaf.slots, rotation));
            slots.fold(0u32, |taken, slot| taken | 1 << slot).count_ones() as usize == bases.len()
        }),
        Node::Split(split) => {
            let mut counts = split.targets.map(|_| 0);
            bases
                .iter()
                .for_each(|&base| counts[child(hash(base, seed, split.unit), split.scale) as usize] += 1);
            counts == split.targets
        }
    }
}

impl Device for Plain {
    fn least_trials(&self) -> f64 {
        self.least_trials
    }

    fn search(&self, searches: &[Search<'_>]) -> Result<Vec<Option<u32>>, Error> {
        assert!(searches.iter().all(|it| it.expected_trials >= self.least_trials));
        Ok(searches.iter().map(|it| (self.change)(it.seeds.clone().find(|&seed| works(it, seed)))).collect())
    }

    fn advance(&self, _: f64) {}
}

fn on(least_trials: f64, change: Change, builder: &MphfBuilder, keys: &[u64]) -> Result<Vec<u8>, Error> {
    builder.clone().__device(Arc::new(Plain { least_trials, change })).build(keys)
}

#[test]
fn the_twins_share_a_base() {
    let bases = |quotient: u32| {
        TWINS.map(|key| base(sign_one(TreesHeader::hash(0), Raw::Word(key.into())), quotient))
    };
    let ([a, b], [c, d]) = (bases(0), bases(1 << BASE_SHIFT));
    assert!(a == b && c != d);
}

#[test]
fn a_device_gives_the_bytes_of_the_processor() {
    let mut random = Random(1);
    for len in [0, 1, 2, 9, 50, 700] {
        let keys = [&TWINS[..len.min(2)], &random.words(len.saturating_sub(2))].concat();
        for builder in [
            &builder(2, 1),
            &builder(9, 300),
            builder(6, 40).load_factor(0.75),
            builder(7, 200).keys_per_index(3),
            builder(4, 20).__shard_keys(100),
        ] {
            let expected = builder.build(&keys).unwrap();
            // The device gets all nodes, some, and none.
            for least_trials in [0.0, 5.0, 128.0, f64::INFINITY] {
                let bytes = on(least_trials, |seed| seed, builder, &keys).unwrap();
                assert!(bytes == expected, "{len} {least_trials} {builder:?}");
            }
        }
    }
}

#[test]
fn no_seed_is_taken_on_trust() {
    let faults: [Change; 3] = [|seed| Some(seed?.saturating_sub(1)), |_| Some(0), |_| Some(u32::MAX)];
    // A lone leaf, and splits.
    for keys in [7, 300].map(|len| Random(2).words(len)) {
        for fault in faults {
            assert_eq!(on(0.0, fault, &builder(7, 100), &keys).unwrap_err().kind(), ErrorKind::Device);
        }
    }
    assert_eq!(on(0.0, |_| None, &builder(7, 100), &[1, 2, 3]).unwrap_err().kind(), ErrorKind::NoSeed);
}
