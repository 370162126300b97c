//! What a range table from a data file adds to a program, and to the time of its build.

use crate::compile::RECSPLIT_BUILD;
use crate::measure::{at_most, median, row, seconds, table};
use crate::project::{Project, program_size, run as run_command};
use bench_keys::ranges::{ADDRESS_SETS, PROPERTIES, SET, addresses, property};

const TABLE: &str = "include!(concat!(env!(\"OUT_DIR\"), \"/table.rs\"));";

/// A program that prints what `lookup` gives for some `key`.
fn program(table: &str, key_type: &str, lookup: &str) -> String {
    format!(
        "{table} #[inline(never)] fn lookup(key: {key_type}) -> impl std::fmt::Debug {{ {lookup} }}
        fn main() {{ println!(\"{{:?}}\", lookup(std::hint::black_box({key_type}::MAX))) }}"
    )
}

/// The bytes that the table adds, and the seconds that a dev build takes after its file has changed.
fn cost(project: &Project, data: &str, options: &str, key_type: &str, is_set: bool) -> [f64; 2] {
    let size = |main: &str| {
        project.write("src/main.rs", main);
        run_command(&mut project.cargo("build --release"));
        program_size(project, "release")[1]
    };
    project.write("data.txt", data);
    let script =
        format!("Table::from_file(\"TABLE\", \"data.txt\").header(false).range_table(true){options}.write()");
    project
        .write("build.rs", &format!("use recsplit_build::*; fn main() -> Result<(), Error> {{ {script} }}"));
    let (nothing, lookup) =
        if is_set { ("false", "TABLE.contains(&key)") } else { ("None::<&str>", "TABLE.get(&key)") };
    let without = size(&program("", key_type, &format!("std::hint::black_box((key, {nothing})).1")));
    let with = size(&program(TABLE, key_type, lookup));
    let rebuild = |_| {
        project.write("data.txt", data);
        seconds(|| _ = run_command(&mut project.cargo("build --offline")))
    };
    [with - without, median((0..5).map(rebuild).collect())]
}

pub fn run() {
    let project = Project::new("ranges", RECSPLIT_BUILD);
    table("Range tables from files", &["table", "runs", "fast, KB", "compact, KB", "fast, s", "compact, s"]);
    for ((name, file), targets) in PROPERTIES.into_iter().zip([[22.0, 5.5], [22.0, 9.5], [6.0, 4.0]]) {
        let (data, (runs, values)) =
            (std::fs::read_to_string(format!("/usr/share/unicode/{file}")).unwrap(), property(name));
        let (value, text) = match name {
            SET => (format!(".ragged(true).keep_where(2, [{SET:?}])"), 0),
            _ => (".value::<&str>(2)".into(), values.concat().len()),
        };
        let [fast, compact] = ["Fast", "Compact"].map(|layout| {
            let options = format!(
                ".inline_comment(\"#\").delimiter(';').key_as::<Hex<char>>(1){value}.layout(Layout::{layout})"
            );
            cost(&project, &data, &options, "char", name == SET)
        });
        let kilobytes = |bytes: f64, target: f64| at_most((bytes - text as f64) / 1e3, target);
        let sizes = [kilobytes(fast[0], targets[0]), kilobytes(compact[0], targets[1])];
        row(&[
            [name.into(), runs.len().to_string()],
            sizes,
            [fast[1], compact[1]].map(|it| at_most(it, 1.0)),
        ]
        .concat());
    }
    table(
        "Addresses from a file",
        &["table", "ranges", "fast, bytes a range", "compact", "fast, s", "compact, s"],
    );
    for set in ADDRESS_SETS {
        let rows = addresses(set);
        let data: String =
            rows.iter().map(|(first, last, country)| format!("{first},{last},{country:02x}\n")).collect();
        let [fast, compact] = ["Fast", "Compact"].map(|layout| {
            let options = format!(
                ".delimiter(',').key_as::<u32>(1).range_end(2).value::<&str>(3).layout(Layout::{layout})"
            );
            cost(&project, &data, &options, "u32", false)
        });
        let sizes = [at_most(fast[0] / rows.len() as f64, 8.0), at_most(compact[0] / rows.len() as f64, 4.5)];
        row(&[
            [set.into(), rows.len().to_string()],
            sizes,
            [fast[1], compact[1]].map(|it| format!("{it:.2}")),
        ]
        .concat());
    }
}
