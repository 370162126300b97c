//! The files of `format` as text, for the engine's build script to compile a second time.

macro_rules! files {
    ($($name:ident)*) => { &[$((concat!(stringify!($name), ".rs"), include_str!(concat!("format/", stringify!($name), ".rs")))),*] };
}

/// The name and the content of each.
pub const FORMAT_SOURCES: &[(&str, &str)] = files!(mod consensus directory ends fingerprint group hint mix node part peel pilot quarters ranges shape shard words);
