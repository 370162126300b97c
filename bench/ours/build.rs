//! Writes a module for each key set.

use bench_keys::{
    FASTEST_SETS, INTEGER_SETS, KEYWORD_SETS, STRING_SETS, arms, entries, ignores_case, integers,
};
use bench_keys::{constants, is_wanted, strings_to_compile, unicode_names};
use recsplit_build::{Error, Layout, Table};

fn main() -> Result<(), Error> {
    println!("cargo::rerun-if-changed=build.rs");
    // Only this crate changes while the library is tuned, so it leaves out the keys of the sets that are not measured.
    println!("cargo::rerun-if-env-changed=SETS");
    let most = |set: &str| if is_wanted(set) { usize::MAX } else { 1 };
    let mut source = names(most("text"))? + &members(most("approximate"))?;
    for set in STRING_SETS {
        let keys: Vec<String> = strings_to_compile(set).into_iter().take(most(set)).collect();
        let options = if ignores_case(set) { "ignore_ascii_case," } else { "" };
        let mut tables = statics("&str", options, &keys);
        if FASTEST_SETS.contains(&set) {
            tables += &table("FASTEST: Map<&str, u32> = recsplit_map", "layout = fastest", &entries(&keys));
        } else if keys.len() <= MOST_ORDERED {
            tables +=
                &table("ORDERED: OrderedMap<&str, u32> = recsplit_ordered_map", options, &entries(&keys));
        }
        let matches = if KEYWORD_SETS.contains(&set) { matches(&keys) } else { String::new() };
        source += &format!("pub mod {set} {{\nuse recsplit::*;\n{tables}{matches}}}\n");
    }
    for set in INTEGER_SETS {
        source += &format!("pub mod {set} {{\nuse recsplit::*;\n{}}}\n", statics("u32", "", &integers(set)));
    }
    std::fs::write(std::env::var("OUT_DIR").unwrap() + "/tables.rs", source).unwrap();
    Ok(())
}

/// An approximate set, and the bytes of its arrays, which are so large that each has a file.
fn members(most: usize) -> Result<String, Error> {
    Table::set("MEMBERS")
        .entries(bench_keys::members().into_iter().take(most))
        .fingerprint_bits(8)
        .layout(Layout::Fast)
        .write()?;
    let files = std::fs::read_dir(std::env::var("OUT_DIR").unwrap()).unwrap().map(|it| it.unwrap());
    let arrays = files.filter(|it| it.path().extension().is_some_and(|it| it == "bin"));
    let bytes: u64 = arrays.map(|it| it.metadata().unwrap().len()).sum();
    Ok(format!("include!(\"members.rs\");\npub const MEMBERS_BYTES: usize = {bytes};\n"))
}

/// The most keys that a table of constants can have.
const MOST_CONSTANTS: usize = 10_000;
const MOST_ORDERED: usize = 256;

/// `head` is all from the static's name to the macro's.
fn table(head: &str, options: &str, entries: &str) -> String {
    format!("pub static {head}! {{ #![recsplit({options})] {entries} }};\n")
}

fn statics(key: &str, options: &str, keys: &[impl std::fmt::Debug]) -> String {
    let map = |name: &str| format!("{name}: Map<{key}, u32> = recsplit_map");
    let literals = entries(keys);
    let mut source = table(&map("FAST"), options, &literals)
        + &table(&map("COMPACT"), &format!("{options} layout = compact"), &literals)
        + &table(&format!("APPROXIMATE: ApproxMap<{key}, u32> = recsplit_approx_map"), options, &literals);
    if keys.len() <= MOST_CONSTANTS {
        let [declarations, entries] = constants(key, keys);
        source += &(declarations + &table(&map("CONSTANTS"), options, &entries));
    }
    source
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
fn names(most: usize) -> Result<String, Error> {
    let names = Vec::from_iter(unicode_names().into_iter().take(most));
    let lists = Vec::from_iter(bench_keys::decompositions().into_iter().take(most));
    let tables = [
        Table::packed::<&[char]>("DECOMPOSITIONS")
            .entries(lists.iter().map(|(key, list)| (*key, &list[..])))
            .to_source()?,
        Table::packed::<u32>("FIRST_PARTS")
            .entries(lists.iter().map(|(key, list)| (*key, list[0].into())))
            .to_source()?,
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
