use recsplit_build::{Error, Table};

fn main() -> Result<(), Error> {
    Table::from_file("SERVICES", "ports.csv")
        .key("name")
        .value::<u16>("port")
        .value::<Option<u16>>("secure port")
        .value::<&str>("description")
        .struct_name("Service")
        .ignore_ascii_case(true)
        .write()?;
    Table::from_file("NAMES", "ports.csv").key_as::<u16>("port").value::<&str>("name").write()
}
