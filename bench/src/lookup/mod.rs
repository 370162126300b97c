//! Table lookups beside the peers. `SETS=http,dense` in the environment measures only those.

mod approximate;
mod constants;
mod contenders;
mod fastest;
mod plot;
mod report;
mod standalone;
mod text;

use crate::measure::shows_targets;
use crate::project::{bench_dir, cargo, run as run_command};
use crate::queries;
use crate::timing::Timing;
use bench_keys::{INTEGER_SETS, KEYWORD_SETS, STRING_SETS};
use rustc_hash::FxHashMap;

pub fn run() {
    let directory = bench_dir().join("phf-ptrhash");
    run_command(&mut cargo(&directory, "build --release"));
    let path = directory.join("target/release").join(libloading::library_filename("bench_phf_ptrhash"));
    // SAFETY: the library was just built from this repository, and runs nothing when loaded.
    let library = unsafe { libloading::Library::new(path) }.unwrap();
    let is_wanted = |set: &&str| bench_keys::is_wanted(set);

    let (mut tables, mut matches) = (Vec::new(), Vec::new());
    let (dictionary, identifiers) = (bench_keys::dictionary(), queries::identifiers());
    for set in STRING_SETS.into_iter().filter(is_wanted) {
        let keys = bench_keys::strings(set);
        let map: FxHashMap<&str, u32> = keys.iter().map(String::as_str).zip(1..).collect();
        for (mix, stream) in queries::of_strings(set, &keys, &dictionary, &identifiers) {
            // SAFETY: the same compiler built that function with this signature.
            let ptrhash = *unsafe { library.get(set) }.unwrap();
            let (title, queries) = ((set, keys.len(), mix), stream.lines().collect::<Vec<&str>>());
            tables.extend(Timing::measure(title, &contenders::strings(set, &map, ptrhash), &queries));
            if KEYWORD_SETS.contains(&set) {
                matches.extend(Timing::measure(title, &contenders::matches(set), &queries));
            }
        }
    }
    for set in INTEGER_SETS.into_iter().filter(is_wanted) {
        let keys = bench_keys::integers(set);
        let map: FxHashMap<u32, u32> = keys.iter().copied().zip(1..).collect();
        // SAFETY: likewise.
        let contenders = contenders::integers(set, &map, *unsafe { library.get(set) }.unwrap());
        let cycle = (queries::CYCLE, queries::cycle(&queries::few(set, &keys)).copied().collect());
        let mixes = queries::MIXES.map(|(mix, misses)| (mix, queries::integers(&keys, misses)));
        for (mix, queries) in mixes.into_iter().chain([cycle]) {
            tables.extend(Timing::measure((set, keys.len(), mix), &contenders, &queries));
        }
    }

    report::summary("A lookup, in ns", &tables, &["fast", "compact", "phf"]);
    report::summary("A match, in ns", &matches, &["recsplit_match!", "derive", "match"]);
    report::cycle("A lookup in a cycle, in ns", &tables, &["fast"]);
    report::cycle("A match in a cycle, in ns", &matches, &["recsplit_match!", "derive", "match"]);
    report::compact(&tables);
    fastest::summary(&tables);
    report::ordered(&tables);
    constants::summary(&tables);
    standalone::summary(&tables);
    if shows_targets() {
        report::every_time(&tables);
        report::every_time(&matches);
    }
    if is_wanted(&"text") {
        text::run();
    }
    if is_wanted(&"approximate") {
        approximate::run();
    }
    if std::env::var_os("SETS").is_none() {
        plot::draw(&tables);
    }
}
