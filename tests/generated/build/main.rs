mod placed;
mod properties;
mod ranges;
mod tables;

fn write(name: &str, source: &str) {
    std::fs::write(std::path::Path::new(&std::env::var_os("OUT_DIR").unwrap()).join(name), source).unwrap();
}

fn main() -> Result<(), recsplit_build::Error> {
    properties::write();
    placed::write()?;
    ranges::write()?;
    tables::write()
}
