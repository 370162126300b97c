//! What a table adds to a program that looks up and iterates, beyond its keys' and values' own bytes.

use crate::compile::RECSPLIT_BUILD;
use crate::measure::{at_most, row, table};
use crate::project::{Project, program_size, run as run_command};

/// What any table may take, for its code and its parameters.
const NOT_COUNTED: f64 = 2048.0;

const USE: &str = r#"fn main() {
    let table = std::hint::black_box(&TABLE);
    std::env::args().for_each(|key| println!("{:?}", table.get(key.as_str())));
    table.iter().for_each(|(key, value)| println!("{key} {value}"));
}"#;

const WITHOUT: &str = "static TABLE: recsplit::Map<&str, u32> = recsplit::Map::new();";

pub fn run() {
    let project = Project::new("size", RECSPLIT_BUILD);
    let size = |script: &str, table: &str| {
        project.write("build.rs", &format!("fn main() {{ {script} }}"));
        project.write("src/main.rs", &format!("{table} {USE}"));
        run_command(&mut project.cargo("build --release"));
        program_size(&project, "release")[1]
    };
    let without = size("", WITHOUT);
    table("Bytes a key", &["keys", "their own", "fastest", "fast", "compact"]);
    for set in &bench_keys::STRING_SETS[3..] {
        let keys = bench_keys::strings(set);
        project.write("keys.txt", &keys.join("\n"));
        let (len, own) = (keys.len() as f64, keys.iter().map(String::len).sum::<usize>() as f64);
        let mut cells = vec![format!("{len} {set}"), format!("{:.1}", own / len)];
        for (option, target) in [("layout(Fastest)", 64.0), ("layout(Fast)", 1.0), ("layout(Compact)", 0.5)] {
            let script = format!(
                "use recsplit_build::{{Layout::*, Table}};
                let entries = include_str!(\"keys.txt\").lines().zip((1..).map(|value: u32| value.to_string()));
                Table::map(\"TABLE\", \"u32\").entries(entries).{option}.write().unwrap()"
            );
            let with = size(&script, "include!(concat!(env!(\"OUT_DIR\"), \"/table.rs\"));");
            let each = (with - without - own - 4.0 * len - NOT_COUNTED).max(0.0) / len;
            cells.push(if keys.len() > 16_384 { at_most(each, target) } else { format!("{each:.3}") });
        }
        row(&cells);
    }

    let lists = bench_keys::decompositions();
    let of = |lists: &[(char, Vec<char>)]| {
        let mut table = recsplit_build::Table::packed::<Vec<char>>("TABLE");
        let source = table.entries(lists.iter().cloned()).to_source().unwrap();
        let lookups = "for key in std::env::args() { println!(\"{:?}\", key.parse().map(|key| std::hint::black_box(&TABLE).get(&key))) }";
        project.write("src/main.rs", &format!("{source} fn main() {{ {lookups} }}"));
        run_command(&mut project.cargo("build --release"));
        program_size(&project, "release")[1]
    };
    table("Lists, with their keys", &["table", "KB more than with one key"]);
    row(&[format!("{} decompositions", lists.len()), at_most((of(&lists) - of(&lists[..1])) / 1e3, 26.0)]);
}
