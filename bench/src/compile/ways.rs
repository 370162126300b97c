//! The four ways to have one table: what each adds to a cold build, and what a large standalone file takes to compile.

use super::macros::{AS_PUBLISHED, PHF};
use super::{RECSPLIT, RECSPLIT_BUILD, cost};
use crate::measure::{at_most, median, row, table};
use crate::project::{Project, run as run_command};
use recsplit_build::{Language, Table};
use std::process::Command;

const ROUNDS: usize = 3;
const CORE_ALONE: &str = "[dependencies]\nrecsplit = { path = \"CHECKOUT\", default-features = false }\n";

pub fn run() {
    cold_builds();
    large_files();
}

fn packed(keys: Vec<String>) -> Table<recsplit_build::source::Packed<u32>> {
    let mut table = Table::packed::<u32>("TABLE");
    table.entries(keys.into_iter().zip(1..));
    table
}

fn cold_builds() {
    let keys = bench_keys::strings("rust");
    let (entries, mut built) = (bench_keys::entries(&keys), packed(keys.clone()));
    let by_macro =
        |name: &str| format!("static TABLE: {name}::Map<&str, u32> = {name}::{name}_map! {{ {entries} }};");
    let ways = [
        ("a macro", RECSPLIT, by_macro("recsplit"), "TABLE."),
        (
            "`build.rs`",
            RECSPLIT_BUILD,
            "include!(concat!(env!(\"OUT_DIR\"), \"/table.rs\"));".into(),
            "TABLE.",
        ),
        ("a checked-in file", CORE_ALONE, built.to_source().unwrap(), "TABLE."),
        ("a standalone file", "", built.standalone(true).to_source().unwrap(), ""),
        ("phf's macro", PHF, by_macro("phf"), "TABLE."),
    ];
    let project = |(number, (_, manifest, source, receiver)): (usize, &(&str, &str, String, &str))| {
        let project = Project::new(&format!("way-{number}"), &format!("{manifest}{AS_PUBLISHED}"));
        let main = format!(
            "fn main() {{ for key in std::env::args() {{ println!(\"{{:?}}\", {receiver}get(key.as_str())) }} }}"
        );
        project.write("src/main.rs", &format!("{source}{main}"));
        if *manifest == RECSPLIT_BUILD {
            let table = format!(
                "recsplit_build::Table::packed::<u32>(\"TABLE\").entries({keys:?}.into_iter().zip(1..))"
            );
            project.write("build.rs", &format!("fn main() {{ {table}.write().unwrap() }}"));
        }
        run_command(&mut project.cargo("fetch"));
        project
    };
    let (projects, mut times) =
        (ways.iter().enumerate().map(project).collect::<Vec<Project>>(), ways.each_ref().map(|_| Vec::new()));
    for _ in 0..ROUNDS {
        for (project, times) in projects.iter().zip(&mut times) {
            run_command(&mut project.cargo("clean"));
            times.push(cost(&project.cargo("build --offline")).0);
        }
    }
    table("A cold dev build with a table of 52 keys", &["way", "seconds", "over phf"]);
    let seconds = times.map(median);
    for ((name, manifest, ..), own) in ways.iter().zip(seconds) {
        let ratio = own / seconds[seconds.len() - 1];
        let ratio = if *manifest == RECSPLIT { at_most(ratio, 1.35) } else { format!("{ratio:.3}") };
        row(&[name.to_string(), format!("{own:.1}"), ratio]);
    }
}

fn large_files() {
    let (project, mut built) = (Project::new("large-files", ""), packed(bench_keys::words(100_000)));
    project.write("table.rs", &built.standalone(true).to_source().unwrap());
    project.write("table.h", &built.language(Language::C).to_source().unwrap());
    project.write("table.c", "#include \"table.h\"\nbool get(const char *key, size_t len, uint32_t *value) { return table_get(key, len, value); }\n");
    table("Compiling a standalone file of 100,000 words", &["with", "seconds"]);
    for line in ["rustc -O --crate-type lib table.rs", "gcc -O2 -c table.c"] {
        let (program, arguments) = line.split_once(' ').unwrap();
        let mut command = Command::new(program);
        command.args(arguments.split(' ')).current_dir(&project.0);
        row(&[program.into(), at_most(median((0..ROUNDS).map(|_| cost(&command).0).collect()), 3.0)]);
    }
}
