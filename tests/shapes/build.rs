//! Writes the tables of each shape, and a test that hands them to `check`.

#[path = "src/keys.rs"]
mod keys;

use recsplit_build::{Error, Layout, Table};

const SHAPES: [&str; 9] = [
    "lone",
    "lone_among_many",
    "megabyte",
    "megabyte_among_many",
    "one_byte_apart",
    "numbered",
    "gaps",
    "zeros",
    "tiny",
];

fn main() -> Result<(), Error> {
    println!("cargo::rerun-if-changed=src/keys.rs");
    let mut source = String::new();
    for shape in SHAPES {
        let keys = keys::keys(shape);
        if shape.starts_with("megabyte") || shape == "lone_among_many" {
            source += "#[ignore = \"it is large\"] ";
        }
        source += &format!("#[test] fn {shape}() {{ let keys = keys::keys({shape:?});\n");
        // With fewer keys, `fastest` is `fast`.
        for variant in 0..if keys.len() > 256 { 16 } else { 12 } {
            let (name, ignores_case, ordered) =
                (format!("{shape}_{variant}"), variant & 1 > 0, variant & 2 > 0);
            let mut table = Table::set(name.to_uppercase());
            match variant / 4 {
                0 => table.layout(Layout::Fast),
                1 => table.layout(Layout::Compact),
                2 => table.leaf_size(6).bucket_size(4),
                _ => table.layout(Layout::Fastest),
            };
            table.entries(&keys).ignore_ascii_case(ignores_case).ordered(ordered).write()?;
            source += &format!(
                "mod {name} {{ include!(\"{name}.rs\"); }} check!({name}::{}, keys, {ignores_case}, {ordered});\n",
                name.to_uppercase()
            );
        }
        for (layout, ignores_case) in
            [(Layout::Fast, false), (Layout::Fastest, true), (Layout::Compact, true)]
        {
            let name = format!("{shape}_{layout:?}_{ignores_case}").to_lowercase();
            Table::set(&name)
                .entries(&keys)
                .layout(layout)
                .ignore_ascii_case(ignores_case)
                .standalone(true)
                .write()?;
            source += &format!(
                "mod {name} {{ include!(\"{name}.rs\"); }} check_standalone!({name}, keys, {ignores_case});\n"
            );
        }
        source += "}\n";
    }
    std::fs::write(std::env::var("OUT_DIR").unwrap() + "/tests.rs", source).unwrap();
    Ok(())
}
