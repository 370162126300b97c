use bench_keys::{INTEGER_SETS, STRING_SETS, entries, ignores_case, integers, strings_to_compile};

fn function(set: &str, key: &str, entries: &str, find: &str) -> String {
    format!(
        "#[unsafe(no_mangle)] pub fn {set}(queries: &[{key}], branch: bool) -> u64 {{
            static MAP: phf::Map<{key}, u32> = phf::phf_map! {{ {entries} }};
            bench_keys::timed(queries, branch, |key| {find})
        }}\n"
    )
}

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let integers =
        |set: &str| function(set, "u32", &entries(&integers(set)).replace(" =>", "u32 =>"), "MAP.get(&key)");
    let mut source = INTEGER_SETS.map(integers).concat();
    for set in STRING_SETS {
        let find =
            if ignores_case(set) { "bench_keys::lowered(key, |key| MAP.get(key))" } else { "MAP.get(key)" };
        source += &function(set, "&str", &entries(&strings_to_compile(set)), find);
    }
    std::fs::write(std::env::var("OUT_DIR").unwrap() + "/tables.rs", source).unwrap();
}
