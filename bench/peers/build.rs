//! Writes a module for each key set.

use bench_keys::{
    INTEGER_SETS, KEYWORD_SETS, STRING_SETS, arms, entries, ignores_case, integers, strings_to_compile,
};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

/// `match` and gperf take hours on more.
const MOST_KEYS_FOR_CODE: usize = 5000;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let out = PathBuf::from(env::var_os("OUT_DIR").unwrap());
    let mut source = String::new();
    for set in STRING_SETS {
        source += &format!("pub mod {set} {{\n{}}}\n", string_tables(set, &out));
    }
    for set in INTEGER_SETS {
        source += &format!("pub mod {set} {{\n{}}}\n", integer_tables(set));
    }
    fs::write(out.join("tables.rs"), source).unwrap();
}

/// The statics that every set has.
fn statics(key: &str, entries: &str, quickphf: &str) -> String {
    let frozen = if key == "u32" { "fz_scalar_map" } else { "fz_string_map" };
    let pairs = entries.replace(" => ", ": ");
    format!(
        "pub static PHF: phf::Map<{key}, u32> = phf::phf_map! {{ {entries} }};
        pub static QUICKPHF: quickphf::PhfMap<{key}, u32> = {quickphf};
        frozen_collections::{frozen}!(pub static FROZEN: Frozen<{key}, u32>, {{ {pairs} }});\n"
    )
}

fn matcher(key: &str, arms: &str) -> String {
    format!("pub fn matcher(key: {key}) -> Option<&'static u32> {{ match key {{ {arms} _ => None }} }}\n")
}

fn string_tables(set: &str, out: &Path) -> String {
    let keys = strings_to_compile(set);
    let (entries, values) = (entries(&keys), (1..=keys.len() as u32).collect::<Vec<u32>>());
    let borrowed: Vec<&str> = keys.iter().map(String::as_str).collect();
    let quickphf = quickphf_codegen::build_map(&borrowed, &values).to_string();
    let hashify = if ignores_case(set) { "map_ignore_case" } else { "map" };
    let mut source = statics("&'static str", &entries, &quickphf);
    source += &format!(
        "pub fn hashify(key: &str) -> Option<&'static u32> {{ hashify::{hashify}! {{ key.as_bytes(), u32, {entries} }} }}\n"
    );
    if keys.len() <= MOST_KEYS_FOR_CODE {
        source += &matcher("&str", &arms(&keys, "&"));
        source += &gperf(set, &keys, out);
    }
    if KEYWORD_SETS.contains(&set) {
        let arms = arms(&keys, "");
        source += &format!(
            "#[inline(never)] pub fn matched(key: &str) -> Option<u32> {{ match key {{ {arms} _ => None }} }}
            #[inline(never)] pub fn fnc_map(key: &str) -> Option<u32> {{ hashify::fnc_map!(key.as_bytes(), {arms} _ => None) }}\n"
        );
    }
    source
}

fn integer_tables(set: &str) -> String {
    let keys = integers(set);
    let values: Vec<u32> = (1..=keys.len() as u32).collect();
    let entries = entries(&keys).replace(" =>", "u32 =>");
    let quickphf = quickphf_codegen::build_map(&keys, &values).to_string();
    statics("u32", &entries, &quickphf)
        + &matcher("u32", &arms(&keys, "&"))
        + &format!(
            "pub fn hashify(key: u32) -> Option<&'static u32> {{ hashify::map! {{ key.to_be_bytes(), u32, {entries} }} }}\n"
        )
}

fn gperf(set: &str, keys: &[String], out: &Path) -> String {
    let lines: String = (1..).zip(keys).map(|(value, key)| format!("\"{key}\", {value}\n")).collect();
    let input = out.join(format!("{set}.gperf"));
    fs::write(&input, format!("struct entry {{ const char *name; unsigned value; }};\n%%\n{lines}")).unwrap();
    let mut command = Command::new("gperf");
    command.args([
        "--struct-type",
        "--readonly-tables",
        "--compare-lengths",
        "--includes",
        "--multiple-iterations=5",
    ]);
    command
        .args(ignores_case(set).then_some("--ignore-case"))
        .arg(format!("--lookup-function-name=gperf_{set}"));
    let output = command.arg(&input).output().expect("gperf is installed");
    assert!(output.status.success(), "gperf failed: {}", String::from_utf8_lossy(&output.stderr));
    let c = out.join(format!("{set}.c"));
    fs::write(&c, output.stdout).unwrap();
    cc::Build::new().file(c).opt_level(2).warnings(false).compile(&format!("gperf_{set}"));
    format!(
        "#[repr(C)] pub struct Entry {{ name: *const u8, value: u32 }}
        unsafe extern \"C\" {{ fn gperf_{set}(key: *const u8, len: usize) -> *const Entry; }}
        #[inline] pub fn gperf(key: &str) -> Option<&'static u32> {{ unsafe {{ gperf_{set}(key.as_ptr(), key.len()).as_ref() }}.map(|entry| &entry.value) }}\n"
    )
}
