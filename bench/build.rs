//! Writes each range table in both layouts. They are in the crate that queries them, as the peers' data is in sight of it.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    #[cfg(feature = "ranges")]
    write().unwrap();
}

#[cfg(feature = "ranges")]
fn write() -> Result<(), recsplit_build::Error> {
    use bench_keys::ranges::{ADDRESS_SETS, PROPERTIES, SET, addresses, char, property};
    use recsplit_build::{Layout, Table};

    // A dev build is only ever linted, so it needs no data.
    let is_linted = std::env::var("PROFILE").is_ok_and(|it| it == "debug");
    let mut source = String::new();
    for (layout, suffix) in [(Layout::Fast, "FAST"), (Layout::Compact, "COMPACT")] {
        let mut named = |table: &str| {
            let name = format!("{}_{suffix}", table.to_uppercase());
            source += &format!("include!(\"{}.rs\");\n", name.to_lowercase());
            name
        };
        for (table, _) in PROPERTIES {
            let rows = if is_linted { vec![(0, 0, 0)] } else { property(table).0 };
            let name = named(table);
            let (mut map, mut set) = (Table::map(&name, "u8"), Table::set(&name));
            for (first, last, value) in rows {
                map.range(char(first)..=char(last), value.to_string());
                set.range(char(first)..=char(last));
            }
            if table == SET { set.layout(layout).write()? } else { map.layout(layout).write()? }
        }
        for table in ADDRESS_SETS {
            let mut map = Table::map(named(table), "u8");
            for (first, last, value) in if is_linted { vec![(0, 0, 0)] } else { addresses(table) } {
                map.range(first..=last, value.to_string());
            }
            map.layout(layout).write()?;
        }
    }
    std::fs::write(std::env::var("OUT_DIR").unwrap() + "/ranges.rs", source).unwrap();
    Ok(())
}
