//! Sweeps of signatures that no hash would give, and of more or fewer than were planned for.

use super::{Plan, solver};
use crate::format::{bits::PADDING, mix::salt, part::Record, sweep};
use crate::parts::PartSolver;
use crate::tasks::{Goal, Resources, each_of, solve_all};
use crate::threads::Threads;
use recsplit_core::__writer::{self as reader, Index as _};

/// The records and the bytes of one part, where `planned` signatures were expected.
fn joined(planned: u32, signatures: &[u64]) -> (Vec<Record>, Vec<u8>) {
    let threads = Threads::Exactly(1);
    let resources =
        Resources { threads, backend: None, progress: None, allow_slow: false, memory: None, all_keys: None };
    let tasks = solve_all(&solver(Plan::new(planned), &resources), signatures, Goal::Codes).unwrap().unwrap();
    let (mut records, keys) = PartSolver::records(&each_of(&tasks)).unwrap();
    let mut bytes = tasks[0].bytes.to_vec();
    Plan::new(planned).join(keys, &mut records, &mut bytes);
    bytes.extend([0; PADDING]);
    (records, bytes)
}

#[track_caller]
fn assert_bijection(planned: u32, signatures: &[u64]) {
    let ((records, bytes), keys) = (joined(planned, signatures), signatures.len() as u32);
    let function = reader::Sweep::new(records.as_flattened(), &bytes, keys);
    let mut indices = Vec::from_iter(signatures.iter().map(|&it| function.index(it)));
    indices.sort_unstable();
    assert!(indices.into_iter().eq(0..signatures.len()), "{keys} keys for {planned}");
}

#[test]
fn a_shard_may_have_more_or_fewer_keys_than_slots() {
    for keys in [0, 1, 900, 2000, 2900, 2999, 3001, 3002, 3500] {
        assert_bijection(3000, &Vec::from_iter((0..keys).map(salt)));
    }
}

#[test]
fn no_pattern_of_distinct_signatures_fails() {
    let patterns: [fn(u64) -> u64; 7] = [
        |number| number,
        |number| !number,
        |number| number << 32,
        |number| number << 52,
        |number| number * (u64::MAX / 3000),
        |number| salt(number) >> 1,
        |number| (number % 100) << 57 | number,
    ];
    for pattern in patterns {
        assert_bijection(3000, &Vec::from_iter((0..3000).map(pattern)));
    }
}

#[test]
fn a_foreign_key_that_leaves_the_slots_gets_index_0() {
    let (records, bytes) = joined(301, &Vec::from_iter((0..301).map(salt)));
    let function = reader::Sweep::new(records.as_flattened(), &bytes, 301);
    let seeds = &bytes[sweep::Counts::LEN..][..Plan::new(301).buckets as usize];
    let leaves = |&signature: &u64| {
        let seed = seeds[crate::format::pilot::scale(signature, seeds.len()).0];
        seed != sweep::BUMPED && sweep::slot(signature, 301, seed) >= 301
    };
    let indices = Vec::from_iter((301..1000).map(salt).filter(leaves).map(|it| function.index(it)));
    assert!(indices.len() > 100 && indices.iter().all(|&index| index == 0));
}
