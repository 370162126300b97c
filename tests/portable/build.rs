//! Writes `OUT_DIR/fresh`: a table for every key kind, layout and type, bare functions and map files.

#[path = "src/keys.rs"]
mod keys;
#[path = "tests/construction/map_files.rs"]
mod map_files;
#[path = "tests/construction/of_parts.rs"]
mod of_parts;

use recsplit_build::source::Source;
use recsplit_build::{Algorithm, Layout, MphfBuilder, Phf, RangeKey, Table, TableKey};
use std::path::PathBuf;

/// The folder of the newest format.
const GOLDEN: &str = "golden/v3";

fn folder() -> PathBuf {
    PathBuf::from(std::env::var_os("OUT_DIR").unwrap()).join("fresh")
}

fn write(name: &str, bytes: impl AsRef<[u8]>) {
    std::fs::create_dir_all(folder()).unwrap();
    std::fs::write(folder().join(name), bytes).unwrap();
}

/// The same files need not be compiled twice.
fn compare_with_golden() {
    println!("cargo::rerun-if-changed={GOLDEN}\ncargo::rustc-check-cfg=cfg(fresh_is_golden)");
    let is_golden = |file: std::fs::DirEntry| {
        let golden = std::fs::read(PathBuf::from(GOLDEN).join(file.file_name()));
        golden.is_ok_and(|golden| golden == std::fs::read(file.path()).unwrap())
    };
    if folder().read_dir().unwrap().map(Result::unwrap).all(is_golden) {
        println!("cargo::rustc-cfg=fresh_is_golden");
    }
}

fn finish<S: Source>(table: &mut Table<S>, kind: &str, layout: Layout, flavour: &str) -> String {
    table.layout(layout).ignore_ascii_case(kind.starts_with("folded")).ordered(flavour == "ORDERED_");
    if flavour == "APPROX_" {
        table.fingerprint_bits(13);
    }
    if kind == "custom" {
        table.key_type("::recsplit::Phf<(usize, i16, &'static str)>");
    }
    table.to_source().unwrap()
}

/// All twelve tables of all keys but the last.
fn tables(kind: &str, keys: &[impl TableKey]) {
    let mut source = String::new();
    for layout in [Layout::Fast, Layout::Compact] {
        for flavour in ["", "ORDERED_", "APPROX_"] {
            let name = format!("{layout:?}_{flavour}").to_uppercase();
            let (mut map, mut set) =
                (Table::map(format!("{name}MAP"), "u16"), Table::set(format!("{name}SET")));
            for (value, key) in keys[..keys.len() - 1].iter().enumerate() {
                map.entry(key, value.to_string());
                set.entry(key);
            }
            source += &(finish(&mut map, kind, layout, flavour) + &finish(&mut set, kind, layout, flavour));
        }
    }
    write(&format!("{kind}.rs"), source);
}

fn texts(count: u16) -> Vec<String> {
    (0..count).map(|number| keys::text(number, &mut [0; 20]).to_owned()).collect()
}

fn large_tables() {
    let mut source = String::new();
    for layout in [Layout::Fast, Layout::Compact] {
        let name = format!("{layout:?}").to_uppercase();
        let (mut text, mut numbers) =
            (Table::set(format!("{name}_TEXT")), Table::set(format!("{name}_NUMBERS")));
        texts(keys::MANY).iter().for_each(|key| _ = text.entry(key));
        (0..keys::MANY).for_each(|key| _ = numbers.entry(key * 7));
        source += &text.layout(layout).ordered(true).to_source().unwrap();
        source += &numbers.layout(layout).to_source().unwrap();
    }
    // A level that few buckets reach, and long keys so few that they are copied apart.
    let (mut shallow, mut few_long) = (Table::set("SHALLOW"), Table::set("FEW_LONG"));
    for key in texts(keys::MANY) {
        shallow.entry(&key);
        few_long.entry(&key[..if key.len() == 20 { 20 } else { 9.min(key.len()) }]);
    }
    source += &(shallow.bucket_size(5).to_source().unwrap() + &few_long.to_source().unwrap());
    let mut huge = Table::set("HUGE");
    (0..keys::VERY_MANY).for_each(|key| _ = huge.entry(key));
    write("large.rs", source + &huge.fingerprint_bits(5).to_source().unwrap());
}

fn packed_tables() {
    let mut rows = Table::from_file("ROWS", "cells.csv");
    rows.key("name")
        .value::<Option<i16>>("int")
        .value::<u128>("wide")
        .value::<f32>("float")
        .value::<bool>("flag");
    rows.value::<char>("char").value::<Option<&str>>("text").value::<usize>("size");
    let mut guesses = Table::from_file("GUESSES", "cells.csv");
    guesses.key_as::<char>("char").value::<f64>("float").fingerprint_bits(8);
    write("packed.rs", rows.to_source().unwrap() + &guesses.to_source().unwrap());
}

/// What format 1 does not have.
fn parts() {
    let (mut direct, mut dense) = (Table::set("DIRECT"), Table::set("DENSE"));
    let mut source = direct.entries(&keys::KEYWORDS[..3]).to_source().unwrap();
    source += &dense.entries((1000..1100u16).filter(|key| key % 7 != 0)).to_source().unwrap();
    let long: Vec<String> = texts(keys::MANY).iter().map(|text| text.repeat(4)).collect();
    source += &Table::set("BY_LENGTH").entries(texts(keys::MANY)).entries(&long).to_source().unwrap();
    source += &Table::set("FOLDED").entries(texts(keys::MANY)).ignore_ascii_case(true).to_source().unwrap();
    source += &Table::set("GROUPED").entries(texts(7 * keys::MANY)).leaf_size(8).to_source().unwrap();
    write("since_2.rs", source);
    let many = |name: &str, bits: u32| {
        let mut table = Table::set(name);
        table
            .entries(0..keys::IN_PARTS * 3 / 5)
            .layout(Layout::Fast)
            .fingerprint_bits(bits)
            .to_source()
            .unwrap()
    };
    // Only keys that defeat the cheaper hashes take few fingerprints from the index's own.
    let mut shared = Table::set("SHARED");
    shared.entries(keys::HOSTILE).layout(Layout::Fast).fingerprint_bits(16);
    write("parts.rs", many("PARTS", 1) + &many("FILTERED", 8) + &shared.to_source().unwrap());

    for (name, bits, len) in keys::OF_PARTS {
        write(&format!("{name}.rsp"), of_parts::builder(name, bits).build(&texts(len)).unwrap());
    }
    for algorithm in [Algorithm::Consensus, Algorithm::Displace, Algorithm::Peel] {
        let bytes = MphfBuilder::new().algorithm(algorithm).build(&Vec::from_iter(0..keys::IN_PARTS));
        write(&format!("{algorithm:?}_parts.rsp").to_lowercase(), bytes.unwrap());
    }
    for algorithm in [Algorithm::RecSplit, Algorithm::Consensus, Algorithm::Displace, Algorithm::Peel] {
        let bytes = MphfBuilder::new().algorithm(algorithm).__shard_keys(1000).build(&texts(keys::IN_SHARDS));
        write(&format!("{algorithm:?}_shards.rsp").to_lowercase(), bytes.unwrap());
    }
}

/// What format 2 gained with shallow trees.
fn shallow() {
    let long: Vec<String> = texts(keys::MANY).iter().map(|text| text.repeat(2)).collect();
    let tables = [
        Table::set("ONE_TREE")
            .entries(&long[..100])
            .layout(Layout::Compact)
            .ignore_ascii_case(true)
            .to_source(),
        Table::set("FOREST").entries(&long).layout(Layout::Compact).to_source(),
        Table::set("NUMBERS")
            .entries((0..keys::MANY).map(|key| i64::from(key) << 31))
            .fingerprint_bits(20)
            .to_source(),
        Table::set("BY_ENDS").entries(&long[..60]).ignore_ascii_case(true).to_source(),
        Table::set("BY_LENGTH").entries(&long).to_source(),
    ];
    write("shallow.rs", tables.map(Result::unwrap).concat());
}

/// What format 3 added. Each table of strings has all of its texts, cut to a length.
fn rows() {
    let mut source = String::new();
    for (name, count, longest, is_fastest, is_ordered_and_folded) in keys::ROWS {
        let mut table = Table::set(name);
        table.entries(texts(count).iter().map(|text| &text[..text.len().min(longest)]));
        table.layout(if is_fastest { Layout::Fastest } else { Layout::Fast });
        source += &table
            .ordered(is_ordered_and_folded)
            .ignore_ascii_case(is_ordered_and_folded)
            .to_source()
            .unwrap();
    }
    let mut few = Table::packed::<u8>("FEW_RANGES");
    keys::ranges(6, keys::RANGE_ISIZE.1).for_each(|(first, last, value)| _ = few.range(first..=last, value));
    write("rows.rs", source + &few.to_source().unwrap());
}

fn sweeps() {
    let sweep = MphfBuilder::new().algorithm(Algorithm::Sweep).clone();
    for len in keys::SWEPT {
        write(&format!("sweep_{len}.rsp"), sweep.build(&texts(len)).unwrap());
    }
    write("sweep_parts.rsp", sweep.build(&Vec::from_iter(0..keys::IN_SWEPT_PARTS)).unwrap());
    write("sweep_shards.rsp", sweep.clone().__shard_keys(1000).build(&texts(keys::IN_SHARDS)).unwrap());
}

fn lists() {
    let mut table = Table::packed::<(&[char], Option<&[&str]>, &[isize], &[f64], &[bool])>("LISTS");
    write("lists.rs", table.entries(keys::LISTS).to_source().unwrap());
}

/// A map and a set in each layout, and a packed map.
fn range_tables<K: RangeKey + TableKey>(kind: &str, (len, key): (u32, fn(u32) -> K)) {
    let (mut source, mut packed) = (String::new(), Table::packed::<i8>("PACKED"));
    keys::ranges(len, key).for_each(|(first, last, value)| _ = packed.range(first..=last, -(value as i8)));
    for layout in [Layout::Fast, Layout::Compact] {
        let name = format!("{layout:?}").to_uppercase();
        let (mut map, mut set) = (Table::map(format!("{name}_MAP"), "u8"), Table::set(format!("{name}_SET")));
        for (first, last, value) in keys::ranges(len, key) {
            map.range(first..=last, value.to_string());
            set.range(first..=last);
        }
        source += &(map.layout(layout).to_source().unwrap() + &set.layout(layout).to_source().unwrap());
    }
    write(&format!("{kind}_ranges.rs"), source + &packed.to_source().unwrap());
}

fn main() {
    println!("cargo::rerun-if-changed=cells.csv");
    tables("short", &keys::SHORT);
    tables("pair", &keys::PAIR);
    tables("long", &keys::LONG);
    tables("folded_short", &keys::FOLDED_SHORT);
    tables("folded_long", &keys::FOLDED_LONG);
    tables("folded_alike", &keys::FOLDED_ALIKE);
    tables("bytes", &keys::BYTES);
    tables("byte", &keys::U8);
    tables("int", &keys::I32);
    tables("long_int", &keys::U64);
    tables("wide_int", &keys::U128);
    tables("size", &keys::USIZE);
    tables("signed_size", &keys::ISIZE);
    tables("chars", &keys::CHAR);
    tables("bools", &keys::BOOL);
    tables("tuple", &keys::TUPLE);
    tables("custom", &keys::CUSTOM.map(Phf));
    tables("hostile", &keys::HOSTILE);
    large_tables();
    packed_tables();
    parts();
    shallow();
    rows();
    lists();
    sweeps();
    range_tables("char", keys::RANGE_CHAR);
    range_tables("int", keys::RANGE_U32);
    range_tables("wide", keys::RANGE_I128);
    range_tables("size", keys::RANGE_ISIZE);
    for (name, leaf, bucket, load, k, len) in keys::FUNCTIONS {
        let mut builder = MphfBuilder::new();
        builder.leaf_size(leaf).bucket_size(bucket).load_factor(load).keys_per_index(k);
        write(&format!("{name}.rsp"), builder.build(&texts(len)).unwrap());
    }
    write("hostile.rsp", MphfBuilder::new().build(&keys::HOSTILE).unwrap());
    keys::MAP_FILES.into_iter().for_each(|it| map_files::write(&folder().join(format!("{}.rsm", it.0)), it));
    compare_with_golden();
}
