//! The benchmarks. `bench/run` installs what they need and runs them; each prints Markdown.

mod compile;
mod firmware;
mod function;
#[cfg(feature = "gperf")]
mod gperf;
#[cfg(feature = "lookup")]
mod lookup;
#[cfg(feature = "map-files")]
mod map_files;
mod measure;
mod project;
#[cfg(any(feature = "lookup", feature = "gperf"))]
#[cfg_attr(not(feature = "lookup"), allow(dead_code))]
mod queries;
#[cfg(feature = "ranges")]
mod ranges;
mod scale;
mod size;
mod svg;
#[cfg(any(feature = "lookup", feature = "gperf"))]
#[cfg_attr(not(feature = "lookup"), allow(dead_code))]
mod timing;

use std::process::ExitCode;

const PARTS: &[(&str, fn())] = &[
    #[cfg(feature = "lookup")]
    ("lookup", lookup::run),
    #[cfg(feature = "gperf")]
    ("gperf", gperf::run),
    #[cfg(feature = "ranges")]
    ("ranges", ranges::run),
    #[cfg(feature = "ranges")]
    ("range-costs", ranges::costs),
    ("function", function::run),
    ("large", function::large),
    #[cfg(feature = "slow-peers")]
    ("sweep", function::sweep::run),
    #[cfg(feature = "map-files")]
    ("map-files", map_files::run),
    #[cfg(feature = "map-files")]
    ("map-file-builds", map_files::builds),
    ("compile", compile::run),
    ("many", compile::many),
    ("keywords", compile::keywords),
    ("constants", compile::constants),
    ("ways", compile::ways),
    ("size", size::run),
    ("data", compile::data),
    ("firmware", firmware::run),
    ("firmware-c", firmware::in_c),
    ("scale", scale::run),
];

fn main() -> ExitCode {
    let mut names: Vec<String> = std::env::args().skip(1).filter(|it| it != measure::TARGETS).collect();
    let known: Vec<&str> = PARTS.iter().map(|part| part.0).collect();
    if let Some(unknown) = names.iter().find(|name| !known.contains(&name.as_str())) {
        eprintln!("there is no benchmark {unknown:?}; they are {}", known.join(", "));
        return ExitCode::FAILURE;
    }
    if names.is_empty() {
        names = known.into_iter().map(String::from).collect();
    }
    PARTS.iter().filter(|part| names.iter().any(|name| name == part.0)).for_each(|part| part.1());
    ExitCode::SUCCESS
}
