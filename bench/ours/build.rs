//! Writes a module for each key set.

use bench_keys::{INTEGER_SETS, KEYWORD_SETS, STRING_SETS, arms, entries, ignores_case, integers};
use bench_keys::{strings_to_compile, unicode_names};
use recsplit_build::{Error, Layout, Table};

fn main() -> Result<(), Error> {
    println!("cargo::rerun-if-changed=build.rs");
    let mut source = names()? + &members()?;
    for set in STRING_SETS {
        let keys = strings_to_compile(set);
        let tables =
            statics("&str", if ignores_case(set) { "ignore_ascii_case," } else { "" }, &entries(&keys));
        let matches = if KEYWORD_SETS.contains(&set) { matches(&keys) } else { String::new() };
        source += &format!("pub mod {set} {{\n{tables}{matches}}}\n");
    }
    for set in INTEGER_SETS {
        source += &format!("pub mod {set} {{\n{}}}\n", statics("u32", "", &entries(&integers(set))));
    }
    std::fs::write(std::env::var("OUT_DIR").unwrap() + "/tables.rs", source).unwrap();
    Ok(())
}

/// An approximate set, and the bytes of its arrays, which are so large that each has a file.
fn members() -> Result<String, Error> {
    Table::set("MEMBERS").entries(bench_keys::members()).fingerprint_bits(8).layout(Layout::Fast).write()?;
    let files = std::fs::read_dir(std::env::var("OUT_DIR").unwrap()).unwrap().map(|it| it.unwrap());
    let arrays = files.filter(|it| it.path().extension().is_some_and(|it| it == "bin"));
    let bytes: u64 = arrays.map(|it| it.metadata().unwrap().len()).sum();
    Ok(format!("include!(\"members.rs\");\npub const MEMBERS_BYTES: usize = {bytes};\n"))
}

fn statics(key: &str, options: &str, entries: &str) -> String {
    let one = |(name, option): (&str, &str)| {
        format!(
            "pub static {name}: recsplit::Map<{key}, u32> = recsplit::recsplit_map! {{ #![recsplit({options} {option})] {entries} }};\n"
        )
    };
    [("FAST", "layout = fast"), ("COMPACT", "layout = compact")].map(one).concat()
}

fn matches(keys: &[String]) -> String {
    let variant =
        |(value, key): (u32, &String)| format!("#[recsplit(rename = {key:?})] K{value} = {value},\n");
    let (variants, arms) = ((1..).zip(keys).map(variant).collect::<String>(), arms(keys, ""));
    format!(
        "#[inline(never)] pub fn matched(key: &str) -> Option<u32> {{ recsplit::recsplit_match!(match key {{ {arms} _ => None }}) }}
        #[derive(recsplit::Keywords)] pub enum Keyword {{ {variants} }}
        #[inline(never)] pub fn derived(key: &str) -> Option<u32> {{ Keyword::from_keyword(key).map(|it| it as u32) }}\n"
    )
}

/// The names of characters, as values and as keys.
fn names() -> Result<String, Error> {
    let names = unicode_names();
    let tables = [
        Table::packed::<&str>("PACKED_NAMES")
            .entries(names.iter().map(|(point, name)| (*point, &**name)))
            .to_source()?,
        Table::map("NAMES", "&str")
            .entries(names.iter().map(|(point, name)| (*point, format!("{name:?}"))))
            .to_source()?,
        Table::set("TEXT_KEYS").entries(names.iter().map(|(_, name)| &**name)).to_source()?,
        Table::set("BYTE_KEYS").entries(names.iter().map(|(_, name)| name.as_bytes())).to_source()?,
    ];
    Ok(tables.concat())
}
