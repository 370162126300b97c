//! Construction in a build script, unoptimised as Cargo leaves it and fully optimised.

use super::RECSPLIT_BUILD;
use crate::measure::{at_most, median, row, table};
use crate::project::{Project, run as run_command};

const SCRIPT: &str = r#"
fn main() {
    let text = std::fs::read_to_string("DICTIONARY").unwrap();
    let words: Vec<&str> = text.lines().collect();
    let (mut seconds, mut bytes) = (String::new(), Vec::new());
    use recsplit_build::Algorithm::*;
    for algorithm in [RecSplit, Consensus, Peel, Sweep, Displace] {
        let start = std::time::Instant::now();
        bytes = recsplit_build::MphfBuilder::new().algorithm(algorithm).build(&words).unwrap();
        seconds += &format!("{} ", start.elapsed().as_secs_f64());
    }
    println!("cargo::rustc-env=SECONDS={seconds}");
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
            let seconds = run_command(&mut project.cargo("run"));
            times.push(
                seconds.split_whitespace().map(|it| it.parse::<f64>().unwrap() * 1e3).collect::<Vec<f64>>(),
            );
        }
    }
    table(
        "A function of 663,473 words in build.rs, in ms",
        &["algorithm", "default profiles", "fully optimised", "ratio"],
    );
    for (at, name) in ["RecSplit", "Consensus", "Peel", "Sweep", "Displace"].into_iter().enumerate() {
        let [default, optimised] =
            times.each_ref().map(|rounds| median(rounds.iter().map(|it| it[at]).collect()));
        row(&[
            name.into(),
            format!("{default:.0}"),
            format!("{optimised:.0}"),
            at_most(default / optimised, 1.3),
        ]);
    }
}
