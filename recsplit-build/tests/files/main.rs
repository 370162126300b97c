//! Reading data files. Two files give the same table if they give the same source.

mod addresses;
mod builder;
mod cells;
mod delimited;
mod json;
mod lists;
mod methods;
mod overlaps;
mod text;
mod warnings;

use recsplit_build::{Error, Table, source::File};

type Options = fn(&mut Table<File>) -> &mut Table<File>;

const PORTS: Options = |table| table.key("name").value::<u16>("port");

fn generate(name: &str, bytes: impl AsRef<[u8]>, options: Options) -> Result<String, Error> {
    let directory = tempfile::tempdir().unwrap();
    let path = directory.path().join(name);
    std::fs::write(&path, bytes).unwrap();
    options(&mut Table::from_file("TABLE", path)).to_source()
}

#[track_caller]
fn source(name: &str, bytes: impl AsRef<[u8]>, options: Options) -> String {
    generate(name, bytes, options).unwrap()
}

/// Checks that the error is at `place`, as `line:column`, and mentions `cause`.
#[track_caller]
fn assert_error(name: &str, bytes: impl AsRef<[u8]>, options: Options, place: &str, cause: &str) {
    let message = format!("{:?}", generate(name, bytes, options).unwrap_err());
    assert!(message.contains(&format!("{name}:{place}: ")) && message.contains(cause), "{message}");
}

/// The source of a set that is given its keys directly.
fn set_of(keys: &[&str]) -> String {
    let mut table = Table::set("TABLE");
    keys.iter().for_each(|key| _ = table.entry(key));
    table.to_source().unwrap()
}
