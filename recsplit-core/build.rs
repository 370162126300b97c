//! Turns on what only some profiles and targets have. Without any of it, the answers are the same.

use std::env;

const NO_DETECTION: &str = "RECSPLIT_NO_CPU_DETECTION";

/// Whether a lookup may ask the processor for its features, and keep the answer in a `static`.
fn may_detect_processor() -> bool {
    let has = |name: &str, value: &str| {
        env::var(format!("CARGO_CFG_{name}")).is_ok_and(|values| values.split(',').any(|it| it == value))
    };
    // Targets without SSE2 are kernels and boot code. SGX enclaves and Miri have no CPUID.
    let is_ordinary = has("TARGET_FEATURE", "sse2")
        && !has("TARGET_OS", "none")
        && !has("TARGET_ENV", "sgx")
        && env::var_os("CARGO_CFG_MIRI").is_none();
    has("TARGET_ARCH", "x86_64")
        && has("TARGET_POINTER_WIDTH", "64")
        && is_ordinary
        && env::var_os(NO_DETECTION).is_none()
}

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    // Unoptimised, a copy of the lookup in each table would only be slow to compile.
    println!("cargo::rustc-check-cfg=cfg(optimised)");
    if env::var("OPT_LEVEL").is_ok_and(|level| level != "0") {
        println!("cargo::rustc-cfg=optimised");
    }
    println!("cargo::rustc-check-cfg=cfg(detects_processor)\ncargo::rerun-if-env-changed={NO_DETECTION}");
    if may_detect_processor() {
        println!("cargo::rustc-cfg=detects_processor");
    }
}
