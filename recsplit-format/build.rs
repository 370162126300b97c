//! Turns on the hints that only newer compilers have. Without them, the answers are the same.

use std::{env, process::Command};

/// The last release all of whose features the compiler has.
fn release() -> Option<u32> {
    let output = Command::new(env::var_os("RUSTC")?).arg("--version").output().ok()?;
    let version = String::from_utf8(output.stdout).ok()?;
    let minor: u32 = version.split('.').nth(1)?.parse().ok()?;
    Some(minor - u32::from(version.contains("-nightly") || version.contains("-dev")))
}

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let release = release().unwrap_or(0);
    for (name, since) in [("has_as_chunks", 88), ("has_select_unpredictable", 88), ("has_cold_path", 95)] {
        println!("cargo::rustc-check-cfg=cfg({name})");
        if release >= since {
            println!("cargo::rustc-cfg={name}");
        }
    }
}
