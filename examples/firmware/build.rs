use recsplit_build::{Error, Layout, Table};

fn main() -> Result<(), Error> {
    println!("cargo::rustc-link-search={}", env!("CARGO_MANIFEST_DIR"));
    println!("cargo::rustc-link-arg=-Tlink.x");
    println!("cargo::rerun-if-changed=memory.x");

    Table::from_file("REGISTERS", "registers.csv")
        .key("name")
        .value::<u32>("address")
        .value::<bool>("writable")
        .struct_name("Register")
        .layout(Layout::Compact)
        .link_section(".tables")
        .write()
}
