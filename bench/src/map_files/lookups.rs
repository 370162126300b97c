//! The sizes of the files, and lookups in them. All are mapped into memory.

use super::cdb::{self, Cdb};
use super::pairs::{PAIRS, Pairs};
use crate::measure::{Job, at_most, interleaved, row, table};
use crate::project::bench_dir;
use bench_keys::Random;
use memmap2::Mmap;
use recsplit_build::{MapFile, MapFileBuilder};
use std::fs::{self, File};
use std::{hint::black_box, path::Path};

const QUERIES: usize = 1_000_000;
const ROUNDS: usize = 11;

fn map(path: &Path) -> Mmap {
    // SAFETY: nothing writes to the file meanwhile.
    unsafe { Mmap::map(&File::open(path).unwrap()).unwrap() }
}

/// An `fst` holds only numbers, so the values lie in a second file, and a number is a value's start and length.
fn write_fst(pairs: &Pairs, folder: &Path) {
    let (mut sorted, mut values, mut builder) =
        (Vec::from_iter(pairs.iter()), Vec::new(), fst::MapBuilder::memory());
    sorted.sort_unstable();
    for (key, value) in sorted {
        builder.insert(key, (values.len() << 6 | value.len()) as u64).unwrap();
        values.extend_from_slice(value);
    }
    fs::write(folder.join("fst"), builder.into_inner().unwrap()).unwrap();
    fs::write(folder.join("values"), values).unwrap();
}

/// `last_byte` gives that of a key's value, so that each contender reads it. With `alone`, a lookup ends before the next starts.
fn job<'a>(
    queries: &'a Pairs,
    hits: bool,
    alone: bool,
    mut last_byte: impl FnMut(&[u8]) -> Option<u8> + 'a,
) -> Job<'a> {
    assert!(queries.iter().all(|(key, value)| last_byte(key) == value.last().copied().filter(|_| hits)));
    Box::new(move || {
        for (key, _) in queries.iter() {
            black_box(last_byte(key));
            if alone {
                // SAFETY: every x86-64 processor has it.
                #[cfg(target_arch = "x86_64")]
                unsafe {
                    std::arch::x86_64::_mm_lfence();
                }
            }
        }
    })
}

pub fn run() {
    let (pairs, folder) = (Pairs::new(0..PAIRS), bench_dir().join("target/map-files"));
    fs::create_dir_all(&folder).unwrap();
    MapFileBuilder::new().write(pairs.iter(), folder.join("exact")).unwrap();
    let numbers = pairs.iter().map(|(key, value)| (key, &value[..8]));
    MapFileBuilder::new().fingerprint_bits(0).write(numbers, folder.join("keyless")).unwrap();
    cdb::write(pairs.iter(), &folder.join("cdb"));
    write_fst(&pairs, &folder);
    folder.read_dir().unwrap().for_each(|it| File::open(it.unwrap().path()).unwrap().sync_all().unwrap());

    let [exact, keyless, automaton, values] =
        ["exact", "keyless", "fst", "values"].map(|it| map(&folder.join(it)));
    let constant = File::open(folder.join("cdb")).unwrap();
    let beyond = |len: usize| (len as f64 - pairs.bytes.len() as f64) / PAIRS as f64;
    table(
        "Map files of 10,000,000 pairs; times are in ns",
        &["", "recsplit", "tinycdb", "fst", "over tinycdb", "over fst"],
    );
    row(&[
        "bytes a pair, beyond the key and the value".into(),
        at_most(beyond(exact.len()), 5.0),
        format!("{:.1}", beyond(constant.metadata().unwrap().len() as usize)),
        format!("{:.1}", beyond(automaton.len() + values.len())),
    ]);
    row(&[
        "bytes a pair, with 8-byte values and no keys".into(),
        format!("{:.3}", keyless.len() as f64 / PAIRS as f64),
    ]);

    let (ours, automaton) = (MapFile::from_bytes(&exact).unwrap(), fst::Map::new(automaton).unwrap());
    let mut random = Random(3);
    for (alone, (name, hits)) in
        [false, true].into_iter().flat_map(|it| [(it, ("a hit", true)), (it, ("a miss", false))])
    {
        let first = if hits { 0 } else { PAIRS };
        let queries = Pairs::new((0..QUERIES).map(|_| first + random.below(PAIRS)));
        let mut constant = Cdb::open(&constant);
        let mut jobs = [
            job(&queries, hits, alone, |key| ours.get(key)?.last().copied()),
            job(&queries, hits, alone, move |key| constant.get(key)?.last().copied()),
            job(&queries, hits, alone, |key| {
                automaton.get(key).map(|it| values[((it >> 6) + it % 64 - 1) as usize])
            }),
        ];
        let times = interleaved(ROUNDS, true, &mut jobs);
        let mut cells = vec![format!("{name}, {}", if alone { "alone" } else { "in a loop" })];
        cells.extend(times.iter().map(|it| format!("{:.0}", it * 1e9 / QUERIES as f64)));
        cells.extend([at_most(times[0] / times[1], 1.0), at_most(times[0] / times[2], 0.5)]);
        row(&cells);
    }
    fs::remove_dir_all(folder).unwrap();
}
