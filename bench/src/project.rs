//! Running Cargo and other commands.

use std::path::{Path, PathBuf};
use std::process::Command;

pub fn bench_dir() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

pub fn checkout() -> PathBuf {
    bench_dir().parent().unwrap().into()
}

/// Runs a command that must succeed, and gives what it printed.
pub fn run(command: &mut Command) -> String {
    let output = command.output().unwrap_or_else(|error| panic!("cannot run {command:?}: {error}"));
    assert!(output.status.success(), "{command:?} failed:\n{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8_lossy(&output.stdout).into()
}

pub fn cargo(directory: &Path, arguments: &str) -> Command {
    let mut command = Command::new("cargo");
    command.current_dir(directory).args(arguments.split(' ')).env_remove("CARGO_TARGET_DIR");
    command
}

/// A crate of its own under `bench/target`, with Cargo's default profiles.
pub struct Project(pub PathBuf);

impl Project {
    /// `manifest` follows the `[package]` table. `CHECKOUT` in it stands for this repository.
    pub fn new(name: &str, manifest: &str) -> Self {
        let project = Self(bench_dir().join("target/projects").join(name));
        let manifest = manifest.replace("CHECKOUT", &checkout().to_string_lossy());
        project.write(
            "Cargo.toml",
            &format!("[package]\nname = \"{name}\"\nedition = \"2024\"\n{manifest}\n[workspace]\n"),
        );
        project
    }

    pub fn write(&self, path: &str, text: &str) {
        let path = self.0.join(path);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, text).unwrap();
    }

    pub fn cargo(&self, arguments: &str) -> Command {
        cargo(&self.0, arguments)
    }
}

/// The bytes of code, and those of code and data, in a project's program. `folder` is `debug` or `release`.
pub fn program_size(project: &Project, folder: &str) -> [f64; 2] {
    let program = project.0.join("target").join(folder).join(project.0.file_name().unwrap());
    let sections = run(Command::new("size").arg("-A").arg(program));
    let sum = |names: &[&str]| {
        let rows = sections.lines().map(|line| line.split_whitespace().collect::<Vec<&str>>());
        let rows = rows.filter(|row| row.len() == 3 && names.iter().any(|name| row[0].starts_with(name)));
        rows.map(|row| row[1].parse::<f64>().unwrap()).sum()
    };
    [sum(&[".text"]), sum(&[".text", ".rodata", ".data", ".rela", ".eh_frame", ".gcc_except", ".got"])]
}
