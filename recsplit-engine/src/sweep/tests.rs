//! Sweeps of signatures that no hash would give, and of more or fewer than were planned for.

use super::*;
use crate::format::mix::salt;
use crate::threads::Threads;

/// Checks that the signatures get the indices from 0 on, where `planned` of them were expected.
#[track_caller]
fn assert_bijection(planned: u32, signatures: &[u64]) {
    let threads = Threads::Exactly(1);
    let resources =
        Resources { threads, backend: None, progress: None, allow_slow: false, memory: None, all_keys: None };
    let tasks = solve_all(&Plan::new(planned).solver(&resources), signatures, Goal::Codes).unwrap().unwrap();
    let (mut records, keys) = PartSolver::records(&each_of(&tasks)).unwrap();
    let mut bytes = tasks[0].bytes.to_vec();
    Plan::new(planned).join(keys, &mut records, &mut bytes);
    bytes.extend([0; PADDING]);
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
