//! The real shader gives the processor's bytes. Without a GPU, these need a software adapter such as lavapipe.

use recsplit_build::{Algorithm, ErrorKind, MphfBuilder, MphfKey};
use recsplit_gpu::{Counts, Gpu};
use std::sync::{Arc, Mutex};
use test_support::{Random, TWINS};

fn open() -> Gpu {
    Gpu::open_allowing_software().unwrap()
}

fn builder(leaf_size: usize, bucket_size: usize) -> MphfBuilder {
    MphfBuilder::new().leaf_size(leaf_size).bucket_size(bucket_size).clone()
}

#[track_caller]
fn assert_same<Form, K: MphfKey<Form> + Sync>(gpu: &Gpu, builder: &MphfBuilder, keys: &[K]) -> Counts {
    gpu.__take_counts();
    assert!(
        gpu.build(builder, keys).unwrap() == builder.build(keys).unwrap(),
        "{builder:?} on {} keys",
        keys.len()
    );
    gpu.__take_counts()
}

#[test]
fn every_leaf_size_up_to_16_with_all_its_levels() {
    let gpu = open();
    for leaf_size in 2..=16 {
        let keys = Random(leaf_size as u64).words(if leaf_size <= 12 { 3000 } else { 600 });
        assert_same(&gpu, &builder(leaf_size, 2000), &keys);
    }
}

/// Each is one full leaf, and a split above it. The largest would take a software adapter minutes, so their keys are
/// among those that have an early seed.
#[test]
fn every_larger_leaf_size() {
    let gpu = open();
    for (leaf_size, seed) in (17..=24).zip([0, 0, 1, 6, 12, 23, 129, 626]) {
        assert_same(&gpu, &builder(leaf_size, 100), &Random(seed).words(leaf_size + 3));
    }
}

#[test]
fn non_minimal_and_k_perfect_functions() {
    let (gpu, mut random, mut on_the_device) = (open(), Random(1), [0; 3]);
    for round in 0..140 {
        let len = if round < 20 { round } else { random.below(3000) };
        let keys = random.words(len);
        let bucket_size = [1 + random.below(30), 1 + random.below(2000)][random.below(2)];
        let builder = builder(2 + random.below(10), bucket_size);
        let (load, k) =
            (0.7 + random.below(301) as f64 / 1000.0, [2 + random.below(6), 2 + random.below(127)]);
        let kinds = [
            &builder,
            &builder.clone().load_factor(load).clone(),
            &builder.clone().keys_per_index(k[random.below(2)]).clone(),
        ];
        for (count, builder) in on_the_device.iter_mut().zip(kinds) {
            *count += u32::from(assert_same(&gpu, builder, &keys).dispatches > 0);
        }
    }
    assert!(on_the_device.iter().all(|&count| count >= 15), "{on_the_device:?}");
    // Lone leaves with free slots, up to the most slots that a leaf can have.
    for (leaf_size, load, len) in [(12, 0.9, 10), (16, 0.8, 12), (20, 0.75, 15), (24, 0.7, 16)] {
        let counts = assert_same(&gpu, builder(leaf_size, 100).load_factor(load), &random.words(len));
        assert!(counts.dispatches > 0, "{leaf_size}");
    }
    assert_same(&gpu, builder(24, 100).load_factor(0.7), &random.words(60));
    // The most children of a split.
    assert!(assert_same(&gpu, builder(16, 100).keys_per_index(2), &random.words(60)).dispatches > 0);
}

/// No seed of their first base tells the twins apart.
#[test]
fn a_search_goes_on_with_the_next_base() {
    // Alone, they are a leaf for the processor.
    assert_same(&open(), &builder(12, 100), &TWINS);
    let keys = [&TWINS[..], &[1, 2, 3, 4, 5, 6, 7]].concat();
    assert!(assert_same(&open(), &builder(12, 100), &keys).dispatches > 1);
}

#[test]
fn full_dispatches_several_tasks_and_shards() {
    let gpu = open();
    gpu.__fill_dispatches();
    // One level has more nodes than a dispatch has workgroups.
    let counts = assert_same(&gpu, &builder(9, 18), &Random(2).words(900_000));
    assert!((3..20).contains(&counts.dispatches), "{counts:?}");
    // Two tasks, with few nodes for the device.
    assert_same(&gpu, builder(3, 130).keys_per_index(128).threads(2), &Random(3).words(1 << 20));
    assert!(assert_same(&gpu, builder(12, 3).threads(2), &Random(3).words(1 << 20)).dispatches >= 2);
    assert!(
        assert_same(&gpu, builder(10, 50).threads(2).__shard_keys(1000), &Random(3).words(5000)).dispatches
            >= 5
    );
}

#[test]
fn few_trials_are_wasted() {
    let gpu = open();
    gpu.__fill_dispatches();
    for (leaf_size, bucket_size, keys) in
        [(12, 2, 100_000), (12, 5, 20_000), (12, 9, 20_000), (12, 2000, 6000), (16, 50, 400), (18, 18, 100)]
    {
        let counts = assert_same(&gpu, &builder(leaf_size, bucket_size), &Random(4).words(keys));
        let most = counts.trials.max(counts.trials_side_by_side);
        assert!(
            (1..=counts.trials).contains(&counts.needed_trials) && most * 10 <= counts.needed_trials * 13,
            "{counts:?}"
        );
    }
}

#[test]
fn easy_nodes_stay_on_the_processor() {
    let gpu = open();
    assert_eq!(assert_same(&gpu, &builder(5, 20), &Random(6).words(2000)).dispatches, 0);
    // A leaf of 8 is easier than one of 7, since it is the smallest that has rotations.
    let is_sent = |&len: &usize| assert_same(&gpu, &builder(12, 100), &Random(6).words(len)).dispatches > 0;
    assert_eq!(Vec::from_iter((2..=12).filter(is_sent)), [7, 9, 10, 11, 12]);
}

#[test]
fn progress_rises_to_one() {
    // With the smaller leaves all work is the processor's, in four tasks.
    for (leaf_size, bucket_size, keys) in [(12, 200, 4000), (4, 20, 1 << 21)] {
        let (mut gpu, told) = (open(), Arc::new(Mutex::new(Vec::new())));
        let list = Arc::clone(&told);
        gpu.on_progress(move |done| list.lock().unwrap().push(done));
        assert_same(&gpu, &builder(leaf_size, bucket_size), &Random(5).words(keys));
        let told = told.lock().unwrap();
        let [first, .., nearly, last] = told[..] else { panic!("{told:?}") };
        assert!(told.is_sorted() && first < 0.3 && nearly > 0.85 && last == 1.0, "{told:?}");
    }
}

#[test]
fn errors_are_those_of_the_processor() {
    let gpu = open();
    // On the processor this search is refused as too slow, and here the duplicate is found before it starts.
    let keys = Vec::from_iter((0..5000).chain([7]).map(|number| format!("key {number}")));
    let error = gpu.build(&builder(24, 2000), &keys).unwrap_err();
    assert_eq!(error.to_string(), "duplicate key \"key 7\", at index 7 and at index 5000");
    assert_same(&gpu, &MphfBuilder::new(), &keys[..5000]);
    assert_eq!(gpu.build(&builder(25, 1), &[1]).unwrap_err().kind(), ErrorKind::InvalidOption);
    let error = gpu.build(MphfBuilder::new().algorithm(Algorithm::Peel), &[1]).unwrap_err();
    assert_eq!(error.to_string(), "a GPU builds only RecSplit; build Peel with MphfBuilder::build");
}
