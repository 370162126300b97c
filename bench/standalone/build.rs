//! Writes a module for each key set. Its function `in_c` calls the C header's, which is compiled as gperf's code is.

use bench_keys::{FASTEST_SETS, INTEGER_SETS, STRING_SETS, ignores_case, integers, strings_to_compile};
use recsplit_build::{Error, Language, Layout, Table, TableKey};
use std::{env, fs, path::PathBuf};

/// The key as a parameter in Rust and as arguments for C, and then as C's parameters in both languages.
const STRING: [&str; 4] =
    ["&str", "key.as_ptr(), key.len()", "key: *const u8, len: usize", "const char *key, size_t len"];
const INTEGER: [&str; 4] = ["u32", "key", "key: u32", "uint32_t key"];

fn main() -> Result<(), Error> {
    println!("cargo::rerun-if-changed=build.rs");
    let out = PathBuf::from(env::var_os("OUT_DIR").unwrap());
    let (mut rust, mut c) = (String::new(), String::new());
    let strings = STRING_SETS.map(|set| module(set, Layout::Fast, strings_to_compile(set), STRING));
    let integers = INTEGER_SETS.map(|set| module(set, Layout::Fast, integers(set), INTEGER));
    let fastest = FASTEST_SETS
        .map(|set| module(&format!("{set}_fastest"), Layout::Fastest, strings_to_compile(set), STRING));
    for module in strings.into_iter().chain(integers).chain(fastest) {
        let [in_rust, in_c] = module?;
        (rust, c) = (rust + &in_rust, c + &in_c);
    }
    fs::write(out.join("tables.rs"), rust).unwrap();
    fs::write(out.join("tables.c"), c).unwrap();
    cc::Build::new().file(out.join("tables.c")).opt_level(2).compile("standalone");
    Ok(())
}

fn module(
    set: &str,
    layout: Layout,
    keys: Vec<impl TableKey>,
    [key, arguments, in_rust, in_c]: [&str; 4],
) -> Result<[String; 2], Error> {
    let mut table = Table::packed::<u32>(set);
    table
        .entries(keys.into_iter().zip(1..))
        .layout(layout)
        .ignore_ascii_case(ignores_case(set))
        .standalone(true)
        .write()?;
    table.language(Language::C).write()?;
    let passed = if key == "&str" { "key, len" } else { "key" };
    // No value is 0.
    Ok([
        format!(
            "pub mod {set} {{
                include!(\"{set}.rs\");
                unsafe extern \"C\" {{ fn c_{set}({in_rust}) -> u32; }}
                #[inline] pub fn in_c(key: {key}) -> Option<u32> {{ Some(unsafe {{ c_{set}({arguments}) }}).filter(|&value| value > 0) }}
            }}\n"
        ),
        format!("#include \"{set}.h\"\nuint32_t c_{set}({in_c}) {{ uint32_t value; return {set}_get({passed}, &value) ? value : 0; }}\n"),
    ])
}
