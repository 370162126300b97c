//! Gathers the kernel's files into a crate of their own.

use crate::compiler::variable;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::{fs, io};

const ONLY_FOR_FUNCTIONS: [&str; 3] = ["consensus", "device", "peel"];

pub struct Sources {
    /// The modules, as they are declared in a crate root beside the copied folders.
    pub modules: String,
    /// Of the files' contents, wherever they are.
    pub digest: u64,
}

/// Copies the format, the boundary and each folder's `kernel` module to `to`.
pub fn gather(to: &Path) -> io::Result<Sources> {
    let source = PathBuf::from(variable("CARGO_MANIFEST_DIR")).join("src");
    println!("cargo::rerun-if-changed={}", source.display());

    let mut hasher = DefaultHasher::new();
    let mut modules = String::from("mod boundary;\nmod format {\n");
    for (name, text) in recsplit_format::MODULES {
        write(&to.join(format!("format/{name}.rs")), text.as_bytes(), &mut hasher)?;
        modules += &format!("pub mod {name};\n");
    }
    modules += "}\n";
    copy(&source.join("boundary"), &to.join("boundary"), &mut hasher)?;
    let has_functions = std::env::var_os("CARGO_FEATURE_FUNCTIONS").is_some();
    for folder in
        names(&source)?.into_iter().filter(|it| has_functions || !ONLY_FOR_FUNCTIONS.contains(&&**it))
    {
        for kernel in ["kernel", "kernel.rs"].map(|name| Path::new(&folder).join(name)) {
            if source.join(&kernel).exists() {
                copy(&source.join(&kernel), &to.join(&kernel), &mut hasher)?;
                modules += &format!("mod {folder} {{ pub mod kernel; }}\n");
            }
        }
    }
    Ok(Sources { modules, digest: hasher.finish() })
}

/// In an order that does not depend on the file system.
fn names(folder: &Path) -> io::Result<Vec<String>> {
    let mut names = std::collections::BinaryHeap::new();
    for entry in fs::read_dir(folder)? {
        names.push(entry?.file_name().to_string_lossy().into_owned());
    }
    Ok(names.into_sorted_vec())
}

fn copy(from: &Path, to: &Path, hasher: &mut DefaultHasher) -> io::Result<()> {
    if from.is_dir() {
        return names(from)?.iter().try_for_each(|name| copy(&from.join(name), &to.join(name), hasher));
    }
    write(to, &fs::read(from)?, hasher)
}

fn write(to: &Path, bytes: &[u8], hasher: &mut DefaultHasher) -> io::Result<()> {
    bytes.hash(hasher);
    fs::create_dir_all(to.parent().unwrap_or(to))?;
    fs::write(to, bytes)
}
