//! Compiles the `kernel` module of each folder in `src` with optimisation when Cargo would not.
//!
//! Cargo builds macros, build scripts and their dependencies at `opt-level = 0`, where the search
//! runs some hundred times slower. If anything here fails, the kernel is an ordinary module.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs, io};

const OPT_OUT: &str = "RECSPLIT_NO_PRECOMPILE";

fn main() {
    println!("cargo::rerun-if-changed=src");
    println!("cargo::rerun-if-env-changed={OPT_OUT}");
    println!(r#"cargo::rustc-check-cfg=cfg(recsplit_kernel, values("import", "export"))"#);
    // Unstable flags can change the layout of std's types, which cross the boundary.
    let unstable = variable("CARGO_ENCODED_RUSTFLAGS").split('\x1f').any(|flag| flag.starts_with("-Z"));
    let refused = [OPT_OUT, "CARGO_CFG_MIRI", "DOCS_RS"].iter().any(|name| env::var_os(name).is_some());
    if variable("OPT_LEVEL") == "0"
        && !unstable
        && !refused
        && let Err(error) = precompile()
    {
        println!("cargo::warning=tables will build slowly, as the kernel stays unoptimised: {error}");
    }
}

fn variable(name: &str) -> String {
    env::var(name).unwrap_or_default()
}

fn precompile() -> io::Result<()> {
    let out_dir = variable("OUT_DIR");
    let out = Path::new(&out_dir);
    let package = PathBuf::from(variable("CARGO_MANIFEST_DIR"));
    // A link, which packaging turns into a copy. Depending on `recsplit-core` for these files would
    // make this wait for it. Where Git makes no links, the checkout has the original.
    let candidates = ["format", "../recsplit-core/src/format"].map(|path| package.join(path));
    let format = candidates.iter().find(|path| path.is_dir()).ok_or(io::ErrorKind::NotFound)?;
    println!("cargo::rerun-if-changed={}", format.display());
    let source = package.join("src");
    let (format, boundary) = (format.join("mod.rs"), source.join("boundary.rs"));
    let mut modules = format!("#[path = {format:?}]\nmod format;\n#[path = {boundary:?}]\nmod boundary;\n");
    for folder in fs::read_dir(&source)? {
        let folder = folder?;
        let paths = ["kernel.rs", "kernel/mod.rs"].map(|path| folder.path().join(path));
        if let Some(path) = paths.iter().find(|path| path.is_file()) {
            let name = folder.file_name();
            modules += &format!("mod {} {{ #[path = {path:?}] pub mod kernel; }}\n", name.to_string_lossy());
        }
    }
    let root = out.join("kernel.rs");
    fs::write(&root, modules)?;

    // Two copies of this crate may end up in one program.
    let mut hasher = DefaultHasher::new();
    out.hash(&mut hasher);
    let version = variable("CARGO_PKG_VERSION").replace(['.', '-', '+'], "_");
    let name = format!("recsplit_kernel_{version}_{:x}", hasher.finish());
    let archive = match variable("CARGO_CFG_TARGET_ENV").as_str() {
        "msvc" => format!("{name}.lib"),
        _ => format!("lib{name}.a"),
    };

    let output = Command::new(variable("RUSTC"))
        .args(["--edition=2024", "--crate-type=rlib", "--crate-name", &name, "--cap-lints=allow"])
        .args(["-Copt-level=3", "-Clto=off", "--cfg", r#"recsplit_kernel="export""#])
        .args(["--target", &variable("TARGET"), "-o"])
        .args([out.join(archive), root])
        .env("RECSPLIT_KERNEL", &name)
        .output()?;
    if !output.status.success() {
        let stderr = String::from_utf8_lossy(&output.stderr);
        return Err(io::Error::other(stderr.lines().next().unwrap_or("rustc failed")));
    }
    println!("cargo::rustc-link-search=native={out_dir}");
    println!("cargo::rustc-link-lib=static={name}");
    println!("cargo::rustc-env=RECSPLIT_KERNEL={name}");
    println!(r#"cargo::rustc-cfg=recsplit_kernel="import""#);
    Ok(())
}
