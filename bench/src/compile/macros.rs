//! The map macro beside phf's.

use super::{RECSPLIT, cost, forget};
use crate::measure::{at_most, median, row, table};
use crate::project::{Project, run as run_command};

pub const PHF: &str = "[dependencies]\nphf = { version = \"0.14\", features = [\"macros\"] }\n";
/// Cargo compiles a dependency incrementally only if it is given by path, as ours is here and phf is not.
pub const AS_PUBLISHED: &str = "[profile.dev.package.\"*\"]\nincremental = false\n";
const ROUNDS: usize = 7;

pub fn run() {
    table("Dev builds with a macro, in seconds", &["build", "recsplit", "phf", "ratio"]);
    compare("10,000 keys, the crate alone", &bench_keys::words(10_000), 1.0);
}

fn compare(name: &str, keys: &[String], target: f64) {
    let entries = bench_keys::entries(keys);
    let projects = [("recsplit", RECSPLIT), ("phf", PHF)].map(|(name, manifest)| {
        let project = Project::new(&format!("macro-{name}"), &format!("{manifest}{AS_PUBLISHED}"));
        let table = format!("static TABLE: {name}::Map<&str, u32> = {name}::{name}_map! {{ {entries} }};");
        project.write("src/main.rs", &(table + "fn main() { for key in std::env::args() { println!(\"{:?}\", TABLE.get(key.as_str())) } }"));
        run_command(&mut project.cargo("build"));
        project
    });
    let mut times = [Vec::new(), Vec::new()];
    for _ in 0..ROUNDS {
        for (project, times) in projects.iter().zip(&mut times) {
            forget(project);
            times.push(cost(&project.cargo("build --offline")).0);
        }
    }
    let [ours, theirs] = times.map(median);
    row(&[name.into(), format!("{ours:.2}"), format!("{theirs:.2}"), at_most(ours / theirs, target)]);
}
