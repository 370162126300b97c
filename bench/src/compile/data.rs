//! Tables from data files, beside phf_codegen. Every program checks every row.

use super::{RECSPLIT_BUILD, cost, forget};
use crate::measure::{at_least, at_most, median, row, table};
use crate::project::{Project, run as run_command};
use std::process::Command;

const PHF: &str = "[dependencies]\nphf = \"0.14\"\n[build-dependencies]\nphf_codegen = \"0.14\"\n";

const PHF_SCRIPT: &str = r#"
fn main() {
    let text = std::fs::read_to_string("words.txt").unwrap();
    let mut map = phf_codegen::Map::new();
    for (line, word) in (1u32..).zip(text.lines()) {
        map.entry(word, line.to_string());
    }
    let source = format!("static WORDS: phf::Map<&str, u32> = {};", map.build());
    std::fs::write(std::env::var("OUT_DIR").unwrap() + "/words.rs", source).unwrap();
}"#;

const MAIN: &str = r#"
include!(concat!(env!("OUT_DIR"), "/words.rs"));
fn main() {
    let text = std::fs::read_to_string("words.txt").unwrap();
    assert_eq!(WORDS.len(), text.lines().count());
    assert!((1..).zip(text.lines()).all(|(line, word)| WORDS.get(word).map(|it| it.to_owned()) == Some(line)));
}"#;

fn script(table: &str) -> String {
    format!("use recsplit_build::*;\nfn main() -> Result<(), Error> {{ {table}.write() }}")
}

struct Figures {
    seconds: f64,
    memory: f64,
    binary: f64,
}

fn project(name: &str, manifest: &str, script: &str, words: &[String]) -> Project {
    let project = Project::new(name, manifest);
    let lines: String = words.iter().flat_map(|word| [word, "\n"]).collect();
    project.write("words.txt", &lines);
    project.write(
        "words.csv",
        &(1..)
            .zip(words)
            .fold("word,line\n".to_owned(), |text, (line, word)| text + &format!("{word},{line}\n")),
    );
    project.write("build.rs", "fn main() {}");
    project.write("src/main.rs", "fn main() {}");
    run_command(&mut project.cargo("build"));
    project.write("build.rs", script);
    project.write("src/main.rs", MAIN);
    project
}

/// Checks the table, and gives the megabytes of the stripped release binary.
fn binary(project: &Project) -> f64 {
    run_command(&mut project.cargo("run --release"));
    let path = project.0.join("target/release").join(project.0.file_name().unwrap());
    let stripped = path.with_extension("stripped");
    run_command(Command::new("strip").arg(&path).arg("-o").arg(&stripped));
    stripped.metadata().unwrap().len() as f64 / 1e6
}

pub fn run() {
    let words = bench_keys::dictionary();
    let tenfold: Vec<String> =
        (0..10).flat_map(|digit| words.iter().map(move |word| format!("{word}{digit}"))).collect();
    let list = script(r#"Table::from_file("WORDS", "words.txt").value::<u32>(Column::LINE)"#);
    let csv = script(r#"Table::from_file("WORDS", "words.csv").key("word").value::<u32>("line")"#);
    let projects = [
        project("data-phf", PHF, PHF_SCRIPT, &words),
        project("data-list", RECSPLIT_BUILD, &list, &words),
        project("data-csv", RECSPLIT_BUILD, &csv, &words),
        project("data-tenfold", RECSPLIT_BUILD, &list, &tenfold),
    ];
    let mut costs = projects.each_ref().map(|_| Vec::new());
    for _ in 0..3 {
        for (project, costs) in projects.iter().zip(&mut costs) {
            forget(project);
            costs.push(cost(&project.cargo("build --offline")));
        }
    }
    let [phf, list, csv, tenfold] = std::array::from_fn(|at| {
        let (seconds, memory) = costs[at].iter().copied().unzip();
        Figures { seconds: median(seconds), memory: median(memory), binary: binary(&projects[at]) }
    });

    let columns =
        ["from", "dev rebuild, s", "peak, MB", "stripped, MB", "times quicker than phf", "binary / phf"];
    table("663,473 words to their line numbers", &columns);
    row(&[
        "phf_codegen".into(),
        format!("{:.1}", phf.seconds),
        format!("{:.0}", phf.memory),
        format!("{:.1}", phf.binary),
        String::new(),
        String::new(),
    ]);
    for (name, it) in [("a word list", &list), ("CSV", &csv)] {
        let (speed, size) = (at_least(phf.seconds / it.seconds, 20.0), at_most(it.binary / phf.binary, 0.22));
        row(&[
            name.into(),
            format!("{:.2}", it.seconds),
            at_most(it.memory, 400.0),
            format!("{:.1}", it.binary),
            speed,
            size,
        ]);
    }
    table("Ten times the rows", &["dev rebuild, s", "peak, MB", "growth in time", "growth in memory"]);
    let growth = [at_most(tenfold.seconds / list.seconds, 12.0), at_most(tenfold.memory / list.memory, 12.0)];
    row(&[[format!("{:.1}", tenfold.seconds), format!("{:.0}", tenfold.memory)], growth].concat());
    real_files();
}

fn real_files() {
    let project = Project::new("data-real", RECSPLIT_BUILD);
    project.write("build.rs", &script(REAL_TABLES));
    project.write("src/main.rs", REAL_MAIN);
    table("Debian's files as they are", &["file", "rows checked", "keys"]);
    print!("{}", run_command(&mut project.cargo("run")));
}

const REAL_TABLES: &str = r#"
    Table::from_file("NAMES", "/usr/share/unicode/UnicodeData.txt")
        .key(2).value::<Hex<u32>>(1).duplicates(Duplicates::KeepFirst).write()?;
    Table::from_file("SUFFIXES", "/usr/share/publicsuffix/public_suffix_list.dat").comment("//")"#;

const REAL_MAIN: &str = r#"
include!(concat!(env!("OUT_DIR"), "/names.rs"));
include!(concat!(env!("OUT_DIR"), "/suffixes.rs"));
fn main() {
    let text = std::fs::read_to_string("/usr/share/unicode/UnicodeData.txt").unwrap();
    let mut first = std::collections::HashMap::new();
    for line in text.lines() {
        let cells: Vec<&str> = line.split(';').collect();
        let point = *first.entry(cells[1]).or_insert(u32::from_str_radix(cells[0], 16).unwrap());
        assert_eq!(NAMES.get(cells[1]), Some(point));
    }
    assert_eq!(NAMES.len(), first.len());
    println!("| UnicodeData.txt | {} | {} |", text.lines().count(), NAMES.len());

    let text = std::fs::read_to_string("/usr/share/publicsuffix/public_suffix_list.dat").unwrap();
    let rules: Vec<&str> = text.lines().filter(|line| !line.is_empty() && !line.starts_with("//")).collect();
    assert!(rules.len() == SUFFIXES.len() && rules.iter().all(|rule| SUFFIXES.contains(rule)));
    println!("| public_suffix_list.dat | {} | {} |", rules.len(), SUFFIXES.len());
}"#;
