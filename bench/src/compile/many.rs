//! A crate of many small tables, beside phf's.

use super::macros::{AS_PUBLISHED, PHF};
use super::{RECSPLIT, cost, forget};
use crate::measure::{at_most, median, row, table};
use crate::project::{Project, program_size, run as run_command};

const TABLES: usize = 200;
const ROUNDS: usize = 5;

fn program(name: &str) -> String {
    let (words, mut random) = (bench_keys::dictionary(), bench_keys::Random(6));
    let (mut statics, mut lookups) = (String::new(), String::new());
    for number in 0..TABLES {
        let first = random.below(words.len() / 250);
        let keys = words[first..].iter().step_by(words.len() / 250).take(5 + number * 245 / (TABLES - 1));
        let entries = bench_keys::entries(&keys.collect::<Vec<&String>>());
        statics +=
            &format!("static T{number}: {name}::Map<&str, u32> = {name}::{name}_map! {{ {entries} }};\n");
        statics += &format!("fn find_{number}(key: &str) -> Option<u32> {{ T{number}.get(key).copied() }}\n");
        lookups += &format!("find_{number},");
    }
    format!(
        "{statics} fn main() {{ for key in std::env::args() {{ for find in [{lookups}] {{ println!(\"{{:?}}\", find(&key)) }} }} }}"
    )
}

pub fn run() {
    let projects = [("recsplit", RECSPLIT), ("phf", PHF)].map(|(name, manifest)| {
        let project = Project::new(&format!("many-{name}"), &format!("{manifest}{AS_PUBLISHED}"));
        project.write("src/main.rs", &program(name));
        project
    });
    table("200 tables of 5 to 250 keys, the crate alone", &["", "recsplit", "phf", "ratio"]);
    let show = |title: &str, [ours, theirs]: [f64; 2]| {
        row(&[title.into(), format!("{ours:.2}"), format!("{theirs:.2}"), at_most(ours / theirs, 1.2)]);
    };
    for profile in ["release", "dev"] {
        let build = |project: &Project| project.cargo(&format!("build --profile {profile}"));
        projects.iter().for_each(|project| _ = run_command(&mut build(project)));
        let mut times = [Vec::new(), Vec::new()];
        for _ in 0..ROUNDS {
            for (project, times) in projects.iter().zip(&mut times) {
                forget(project);
                times.push(cost(&build(project)).0);
            }
        }
        show(&format!("{profile} build, s"), times.map(median));
    }
    show("dev code, MB", projects.each_ref().map(|project| program_size(project, "debug")[0] / 1e6));
}
