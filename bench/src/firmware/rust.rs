//! Rust tables beside phf, hashify and `match`.

use super::cost::{COLUMNS, Cost, TRACED, cost, print};
use crate::measure::{at_most, table};
use crate::project::{Project, checkout, run as run_command};
use bench_keys::ranges::{Row, char, property};
use std::process::Command;

const TARGET: &str = "thumbv6m-none-eabi";

const EMPTY: &str = "core::hint::black_box(key); core::hint::black_box(None)";

const MANIFEST: &str = r#"
[dependencies]
cortex-m = { version = "0.7", features = ["critical-section-single-core"] }
cortex-m-rt = "0.7"
cortex-m-semihosting = "0.5"
hashify = "0.3.2"
phf = { version = "0.14", default-features = false, features = ["macros"] }
recsplit = { path = "CHECKOUT" }

[profile.release]
opt-level = "s"
lto = true
codegen-units = 1
"#;

/// The name of each contender, and the body of its `fn(key: &str) -> Option<u16>`.
fn contenders(entries: &str) -> [(&'static str, String); 7] {
    let table = |type_name: &str, name: &str, options: &str| {
        format!(
            "static TABLE: {type_name}<&str, u16> = {name}! {{ {options} {entries} }}; TABLE.get(key).copied()"
        )
    };
    [
        ("empty", EMPTY.into()),
        ("phf", table("phf::Map", "phf::phf_map", "")),
        ("hashify", format!("hashify::map! {{ key.as_bytes(), u16, {entries} }}.copied()")),
        ("match", format!("Some(match key {{ {entries} _ => return None }})")),
        ("fast", table("recsplit::Map", "recsplit::recsplit_map", "#![recsplit(layout = fast)]")),
        ("compact", table("recsplit::Map", "recsplit::recsplit_map", "#![recsplit(layout = compact)]")),
        (
            "approx",
            table(
                "recsplit::ApproxMap",
                "recsplit::recsplit_approx_map",
                "#![recsplit(fingerprint_bits = 8)]",
            ),
        ),
    ]
}

/// A `match` and both layouts of a range map, as the bodies of `fn(key: char) -> Option<u16>`.
fn range_contenders(rows: &[Row]) -> [(&'static str, String); 4] {
    let entry = |&(first, last, value): &Row| format!("{:?}..={:?} => {value},\n", char(first), char(last));
    let entries: String = rows.iter().map(entry).collect();
    let table = |layout: &str| {
        format!(
            "static TABLE: recsplit::RangeMap<char, u8> = recsplit::recsplit_range_map! {{ #![recsplit(layout = {layout})] {entries} }};
            TABLE.get(&key).map(|&value| value.into())"
        )
    };
    let matched = format!("Some(match key {{ {entries} _ => return None }})");
    [("empty", EMPTY.into()), ("match", matched), ("fast", table("fast")), ("compact", table("compact"))]
}

/// The queries are stored inverted, so that no table can share their bytes. The key is a query's text or its first `char`.
fn program(lookup: &str, queries: &[(u16, String)], is_char: bool, checks: bool) -> String {
    let (key_type, key) =
        if is_char { ("char", "key.chars().next().unwrap_or(' ')") } else { ("&str", "key") };
    let queries: Vec<(u16, Vec<u8>)> =
        queries.iter().map(|(value, key)| (*value, key.bytes().map(|byte| !byte).collect())).collect();
    let queries: String = queries.iter().map(|(value, key)| format!("({value}, &{key:?}),")).collect();
    format!(
        "#![no_std] #![no_main]
        use cortex_m as _;
        use cortex_m_semihosting::debug;
        use core::hint::black_box;
        static QUERIES: &[(u16, &[u8])] = &[{queries}];
        #[inline(never)] fn lookup(key: {key_type}) -> Option<u16> {{ {lookup} }}
        #[cortex_m_rt::entry] fn main() -> ! {{
            let mut right = true;
            for &(value, hidden) in black_box(QUERIES) {{
                let mut key = [0; 32];
                key.iter_mut().zip(hidden).for_each(|(to, from)| *to = !from);
                let key = unsafe {{ str::from_utf8_unchecked(key.get_unchecked(..hidden.len())) }};
                right &= black_box(lookup(black_box({key}))) == Some(value);
            }}
            loop {{ debug::exit(if right == black_box({checks}) {{ debug::EXIT_SUCCESS }} else {{ debug::EXIT_FAILURE }}) }}
        }}
        #[panic_handler] fn panic(_: &core::panic::PanicInfo) -> ! {{ loop {{}} }}"
    )
}

/// The cost of each contender but the first, which is empty, over that one.
fn costs(set: &str, contenders: &[(&str, String)], queries: &[(u16, String)], is_char: bool) -> Vec<Cost> {
    let project = Project::new("firmware", MANIFEST);
    project
        .write("memory.x", &std::fs::read_to_string(checkout().join("examples/firmware/memory.x")).unwrap());
    project.write("build.rs", "fn main() { println!(\"cargo::rustc-link-arg=-Tlink.x\") }");
    let mut build = Command::new(checkout().join(".ci/cross-cargo"));
    build.args([TARGET, "build", "--release"]).current_dir(&project.0).env_remove("CARGO_TARGET_DIR");
    for (name, lookup) in contenders {
        project
            .write(&format!("src/bin/{name}-{set}.rs"), &program(lookup, queries, is_char, *name != "empty"));
        build.arg(format!("--bin={name}-{set}"));
    }
    run_command(&mut build);
    let of = |name: &str| cost(&project.0.join(format!("target/{TARGET}/release/{name}-{set}")));
    let empty = of("empty");
    contenders[1..].iter().map(|(name, _)| of(name).over(&empty, queries.len())).collect()
}

pub fn run() {
    table("Cortex-M0", &COLUMNS);
    for set in ["rust", "entities"] {
        let keys = bench_keys::strings(set);
        let queries: Vec<(u16, String)> =
            (1..).zip(keys.clone()).step_by(keys.len().div_ceil(TRACED)).collect();
        let contenders = contenders(&bench_keys::entries(&keys));
        let costs = costs(set, &contenders, &queries, false);
        let (phf, matcher) = (&costs[0], &costs[2]);
        for ((name, _), cost) in contenders[1..].iter().zip(&costs) {
            let against = |peer: &Cost| cost.flash as f64 / peer.flash as f64;
            let against = match (set, *name) {
                ("rust", "compact") => at_most(against(matcher), 1.0) + " of `match`",
                ("entities", "compact") => at_most(against(phf), 0.47) + " of phf",
                ("entities", "approx") => at_most(against(phf), 0.2) + " of phf",
                _ => String::new(),
            };
            let time = match (set, *name) {
                ("rust", "fast") => at_most(cost.ratios(matcher)[1], 1.0) + " of `match`",
                _ => String::new(),
            };
            print(format!("{} {set}", keys.len()), name, cost, [against, time]);
        }
    }
    let scripts = property("Scripts").0;
    let ascii = [('0', '9'), ('A', 'Z'), ('_', '_'), ('a', 'z')].iter().zip(0..);
    let ascii = ascii.map(|(&(first, last), value)| (first.into(), last.into(), value)).collect();
    for (set, rows) in [("ascii", ascii), ("scripts", scripts)] {
        let query = |&(first, _, value): &Row| (value.into(), char(first).to_string());
        let queries: Vec<(u16, String)> =
            rows.iter().step_by(rows.len().div_ceil(TRACED)).map(query).collect();
        let contenders = range_contenders(&rows);
        let costs = costs(set, &contenders, &queries, true);
        for ((name, _), cost) in contenders[1..].iter().zip(&costs) {
            let against = cost.ratios(&costs[0]).map(|ratio| format!("{ratio:.3} of `match`"));
            print(format!("{} ranges, {set}", rows.len()), name, cost, against);
        }
    }
}
