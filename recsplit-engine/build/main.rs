//! Compiles the kernel with optimisation when Cargo would not.
//!
//! Cargo builds macros, build scripts and their dependencies at `opt-level = 0`, where the search runs some seventy times
//! slower. This script then:
//!
//! 1. compiles the `kernel` modules, `format` and `boundary` as a `no_std` crate, with the user's `RUSTFLAGS`,
//!    optimisation and fat LTO, into one native object. It has a C interface and its own copy of `core`, and borrows the
//!    program's allocator;
//! 2. links a probe to it through an rlib, and runs that. The probe checks an answer, and that a panic reaches the
//!    kernel's own handler, which shows that it shares no Rust code;
//! 3. only then has it linked into the engine.
//!
//! If anything fails, the kernel is an ordinary module. The object holds no path of the machine, and its symbols are
//! named after its sources.

mod archive;
mod compiler;
mod kernel;
mod sources;

use compiler::{Compiler, variable};
use std::env;

const OPT_OUT: &str = "RECSPLIT_NO_PRECOMPILE";

fn main() {
    println!("cargo::rerun-if-env-changed={OPT_OUT}");
    println!(r#"cargo::rustc-check-cfg=cfg(recsplit_kernel, values("import", "export"))"#);
    let compiler = Compiler::of_cargo();
    let refused = [OPT_OUT, "CARGO_CFG_MIRI", "DOCS_RS"].iter().any(|name| env::var_os(name).is_some());
    if variable("OPT_LEVEL") != "0" || refused {
        return;
    }
    match kernel::precompile(&compiler) {
        Ok(prefix) => {
            println!("cargo::rustc-link-search=native={}", variable("OUT_DIR"));
            println!("cargo::rustc-env=RECSPLIT_KERNEL={prefix}");
            println!(r#"cargo::rustc-cfg=recsplit_kernel="import""#);
        }
        Err(error) => {
            let warning = format!(
                "tables will build slowly, as the kernel stays unoptimised: {error}. \
                 To optimise it, set `opt-level = 3` under `[profile.dev.package.recsplit-engine]`"
            );
            println!("cargo::warning={warning}\ncargo::rustc-env=RECSPLIT_KERNEL_FAILURE={warning}");
        }
    }
}
