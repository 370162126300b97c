extern crate recsplit_build;

use recsplit_build::{Error, Layout, Table};

fn main() -> Result<(), Error> {
    Table::from_file("SERVICES", "../../../examples/ports/ports.csv")
        .key("name")
        .value::<usize>("port")
        .value::<Option<f32>>("secure port")
        .value::<&str>("description")
        .link_section(if cfg!(target_vendor = "apple") { "__DATA,__tables" } else { ".tables" })
        .crate_path("test_reexport::recsplit")
        .write()?;
    Table::map("numbers", "u32")
        .entry(-1isize, "1000000")
        .layout(Layout::Compact)
        .doc("A \"name\" in small letters.\n\n*/ \\")
        .crate_path("renamed")
        .write()?;
    Table::map("HIDDEN", "Private").entry(1, "(self::Private)").crate_path("renamed").write()?;
    let inner = Table::set("INNER").entry(7u8).crate_path("renamed").to_expression()?;
    let own = Table::map("OWN", "_").entry("a", inner).crate_path("renamed").to_expression()?;
    std::fs::write(std::env::var("OUT_DIR").unwrap() + "/own.rs", own).unwrap();
    Table::set("UNUSED").entry(('a', b"b")).crate_path("::renamed").write()
}
