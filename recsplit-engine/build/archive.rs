//! A static library of one object, in the common `ar` format.
//!
//! It has no symbol index, whose form depends on the platform. No linker reads it: rustc bundles the
//! object into this crate's rlib, and indexes that.

/// The file that `#[link(name = "recsplit_kernel", kind = "static")]` names.
pub fn file_name(target_env: &str) -> &'static str {
    if target_env == "msvc" { "recsplit_kernel.lib" } else { "librecsplit_kernel.a" }
}

pub fn of(object: &[u8]) -> Vec<u8> {
    // The name, the time, the owner, the group, the mode and the size.
    let header =
        format!("!<arch>\n{:16}{:<12}{:<6}{:<6}{:<8}{:<10}`\n", "kernel.o/", 0, 0, 0, 644, object.len());
    [header.as_bytes(), object, &b"\n"[..object.len() % 2]].concat()
}
