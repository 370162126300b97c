//! Writes the tables that the snippets include, and a module for each page.

use recsplit_build::Table;
use std::{env, error::Error, fs, path::Path};

fn main() -> Result<(), Box<dyn Error>> {
    Table::map("OPCODES", "u8").entry("nop", "0x90").write()?;
    Table::from_file("PORTS", "../../examples/ports/ports.csv").key("name").value::<u16>("port").write()?;

    println!("cargo::rerun-if-changed=../../docs");
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let mut pages = vec![root.join("README.md")];
    for entry in fs::read_dir(root.join("docs"))? {
        pages.extend(Some(entry?.path()).filter(|path| path.extension().is_some_and(|it| it == "md")));
    }
    let module = |page: &Path| {
        let name = page.file_stem().unwrap_or_default().to_string_lossy().replace('-', "_").to_lowercase();
        format!("#[doc = include_str!({page:?})]\nmod {name} {{}}\n")
    };
    let source: String = pages.iter().map(|page| module(page)).collect();
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("pages.rs"), source)?)
}
