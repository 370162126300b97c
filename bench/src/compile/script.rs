//! Construction in a build script, unoptimised as Cargo leaves it and fully optimised.

use super::RECSPLIT_BUILD;
use crate::measure::{at_most, median, row, table};
use crate::project::{Project, run as run_command};

const SCRIPT: &str = r#"
fn main() {
    let text = std::fs::read_to_string("DICTIONARY").unwrap();
    let words: Vec<&str> = text.lines().collect();
    let start = std::time::Instant::now();
    let bytes = recsplit_build::MphfBuilder::new().build(&words).unwrap();
    println!("cargo::rustc-env=SECONDS={}", start.elapsed().as_secs_f64());
    std::fs::write(std::env::var("OUT_DIR").unwrap() + "/words.rsp", bytes).unwrap();
}"#;

const MAIN: &str = r#"
fn main() {
    let function = recsplit::Mphf::from_bytes(include_bytes!(concat!(env!("OUT_DIR"), "/words.rsp"))).unwrap();
    let text = std::fs::read_to_string("DICTIONARY").unwrap();
    let mut taken = vec![false; text.lines().count()];
    assert!(text.lines().all(|word| !std::mem::replace(&mut taken[function.index(word)], true)));
    print!("{}", env!("SECONDS"));
}"#;

const OPTIMISED: &str =
    "[profile.dev.build-override]\nopt-level = 3\ndebug-assertions = false\noverflow-checks = false\n";

pub fn run() {
    let projects = [("default", ""), ("optimised", OPTIMISED)].map(|(name, profile)| {
        let project = Project::new(&format!("script-{name}"), &format!("{RECSPLIT_BUILD}{profile}"));
        project.write("src/main.rs", &MAIN.replace("DICTIONARY", bench_keys::DICTIONARY));
        project
    });
    let mut times = [Vec::new(), Vec::new()];
    for _ in 0..7 {
        for (project, times) in projects.iter().zip(&mut times) {
            project.write("build.rs", &SCRIPT.replace("DICTIONARY", bench_keys::DICTIONARY));
            times.push(run_command(&mut project.cargo("run")).parse::<f64>().unwrap() * 1e3);
        }
    }
    let [default, optimised] = times.map(median);
    table(
        "A function of 663,473 words in build.rs, in ms",
        &["default profiles", "fully optimised", "ratio"],
    );
    row(&[format!("{default:.0}"), format!("{optimised:.0}"), at_most(default / optimised, 1.3)]);
}
