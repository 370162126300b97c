//! Writes each case three times, with the code that queries it.

mod cases;
#[path = "../src/digest.rs"]
mod digest;
mod drivers;
mod keys;
mod sample;
mod tables;
mod values;

use std::{env, fs, path::PathBuf};

fn main() {
    println!("cargo::rerun-if-changed=build\ncargo::rerun-if-changed=c\ncargo::rerun-if-env-changed=TEST_C");
    let out = PathBuf::from(env::var_os("OUT_DIR").unwrap());
    let is_firmware = env::var("CARGO_CFG_TARGET_OS").is_ok_and(|os| os == "none");
    let cases = cases::all(!is_firmware);
    for (name, bytes) in drivers::files(&cases) {
        fs::write(out.join(name), bytes).unwrap();
    }
    fs::write(out.join("sample.txt"), sample::files()).unwrap();
    if env::var_os("TEST_C").is_some() {
        println!("cargo::rustc-cfg=has_c");
        let mut build = cc::Build::new();
        build.file(out.join("all.c")).include("c").flag("-ffreestanding").std("c99");
        build.flag("-Wpedantic").flag("-Wconversion").warnings_into_errors(true).compile("cases");
    }
}
