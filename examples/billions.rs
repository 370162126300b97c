//! Gives each of two billion users one bit, with 1 GB of memory, no disk and at most 40 scans of the users.
//!
//! `cargo run --release --example billions [COUNT]`

use recsplit_build::{Mphf, MphfBuilder};
use std::error::Error;
use std::time::Instant;

/// The result takes as much again.
const MEMORY: usize = 450 << 20;

/// Distinct numbers that look random, and stand for a table that can only be read from start to end.
fn users(count: u64) -> impl Iterator<Item = u64> {
    (0..count).map(|number| number.wrapping_mul(0x9e37_79b9_7f4a_7c15)).map(|it| it ^ it >> 29)
}

/// Gives the function, and how many scans it took.
fn build(count: u64, memory: usize) -> Result<(Vec<u8>, u32), recsplit_build::Error> {
    let mut scans = 0;
    let bytes = MphfBuilder::new().memory(memory).build_rescanning(|| {
        scans += 1;
        users(count)
    })?;
    Ok((bytes, scans))
}

/// Sets each user's bit, and counts the bits that are set then.
fn distinct_indices(function: &Mphf<'_>, mut users: impl Iterator<Item = u64>) -> u64 {
    let mut bits = vec![0u64; function.len().div_ceil(64)];
    loop {
        let batch: Vec<u64> = users.by_ref().take(1024).collect();
        if batch.is_empty() {
            return bits.iter().map(|word| u64::from(word.count_ones())).sum();
        }
        // First all the lookups and then all the bits, so that their cache misses overlap.
        for index in Vec::from_iter(function.indices(&batch)) {
            bits[index / 64] |= 1 << (index % 64);
        }
    }
}

/// The most memory that the process has held, where the system tells.
fn peak_megabytes() -> Option<u64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let kibibytes = status.lines().find_map(|line| line.strip_prefix("VmHWM:")?.strip_suffix("kB"))?;
    Some(kibibytes.trim().parse::<u64>().ok()? * 1024 / 1_000_000)
}

fn main() -> Result<(), Box<dyn Error>> {
    let count = std::env::args().nth(1).map_or(Ok(2_000_000_000), |text| text.parse());
    let count: u64 = count.map_err(|error| format!("the argument is the number of keys: {error}"))?;

    let start = Instant::now();
    let (bytes, scans) = build(count, MEMORY)?;
    println!("built {} bytes for {count} keys in {scans} scans and {:.0?}", bytes.len(), start.elapsed());

    let start = Instant::now();
    let distinct = distinct_indices(&Mphf::from_bytes(&bytes)?, users(count));
    println!("found {distinct} distinct indices in one more scan and {:.0?}", start.elapsed());
    if let Some(peak) = peak_megabytes() {
        println!("the peak was {peak} MB");
    }
    if distinct == count { Ok(()) } else { Err("the function is not a bijection".into()) }
}

#[test]
#[ignore = "it is large"]
fn a_thousandth_of_the_users_get_a_bit_each() {
    let (bytes, scans) = build(2_000_000, 8 << 20).unwrap();
    let function = Mphf::from_bytes(&bytes).unwrap();
    assert!((4..=6).contains(&scans), "{scans} scans");
    assert_eq!(distinct_indices(&function, users(2_000_000)), 2_000_000);
    assert_eq!(distinct_indices(&function, users(10).chain(users(5))), 10);
}
