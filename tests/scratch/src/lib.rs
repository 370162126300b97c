//! A crate outside the workspace, which a test writes and compiles.

use serde_json::Value;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

pub fn checkout() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).unwrap()
}

/// An error or a warning.
#[derive(Debug)]
pub struct Diagnostic {
    pub is_error: bool,
    /// The error's code or the lint's name.
    pub code: String,
    /// The lines of `src/main.rs` that it points at.
    pub lines: Vec<usize>,
    pub text: String,
}

pub struct Scratch {
    folder: PathBuf,
    target: PathBuf,
}

impl Scratch {
    /// `tests` is the test's `CARGO_TARGET_TMPDIR`. `manifest` follows the package's name, and has the
    /// checkout at `../recsplit`.
    pub fn new(tests: &str, name: &str, manifest: &str) -> Self {
        // It is where trybuild builds, so that all tests share one copy of the macros.
        let target = Path::new(tests).with_file_name("tests").join("trybuild");
        let scratch = Self { folder: Path::new(tests).join(name), target };
        let _ = fs::remove_dir_all(&scratch.folder);
        let path = checkout().to_str().unwrap().replace('\\', "/");
        let manifest = manifest.replace("\"../recsplit", &format!("\"{path}"));
        let workspace = fs::read_to_string(checkout().join("Cargo.toml")).unwrap();
        // trybuild takes the workspace's profile too. A program that lacks a package in it only gets a warning.
        let profile = &workspace[workspace.find("[profile.dev]").unwrap()..];
        scratch.write(
            "Cargo.toml",
            &format!("[package]\nname = \"{name}\"\n{manifest}\n[workspace]\n{profile}"),
        );
        fs::copy(checkout().join("Cargo.lock"), scratch.folder.join("Cargo.lock")).unwrap();
        scratch
    }

    /// A crate of edition 2024 that depends only on `recsplit`, with its default features.
    pub fn with_recsplit(tests: &str, name: &str) -> Self {
        Self::new(tests, name, "edition = \"2024\"\n[dependencies]\nrecsplit = { path = \"../recsplit\" }")
    }

    pub fn write(&self, path: &str, text: &str) {
        let path = self.folder.join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    fn cargo(&self, arguments: &[&str]) -> Output {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.current_dir(&self.folder).env("CARGO_TARGET_DIR", &self.target);
        // These programs have few keys, and each set of features would compile the kernel again.
        cargo.env("RECSPLIT_NO_PRECOMPILE", "1");
        cargo.args(["--offline", "--quiet"]).args(arguments).output().unwrap()
    }

    /// Runs a program that must compile and succeed, and gives what it printed.
    #[track_caller]
    pub fn run(&self, arguments: &[&str]) -> String {
        let output = self.cargo(&[&["run"], arguments].concat());
        assert!(output.status.success(), "in {:?}: {}", self.folder, String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap()
    }

    /// Builds all programs at once and runs each, which must succeed. Gives their number.
    #[track_caller]
    pub fn run_all(&self) -> usize {
        let built = self.cargo(&["build", "--bins", "--message-format=json-render-diagnostics"]);
        assert!(built.status.success(), "in {:?}: {}", self.folder, String::from_utf8_lossy(&built.stderr));
        let lines = String::from_utf8(built.stdout).unwrap();
        let programs =
            lines.lines().map(|line| serde_json::from_str::<Value>(line).unwrap()["executable"].take());
        let mut count = 0;
        for program in programs.filter_map(|path| path.as_str().map(String::from)) {
            let output = Command::new(&program).current_dir(&self.folder).output().unwrap();
            assert!(output.status.success(), "{program}: {}", String::from_utf8_lossy(&output.stderr));
            count += 1;
        }
        count
    }

    pub fn diagnostics(&self) -> Vec<Diagnostic> {
        let output = self.cargo(&["build", "--message-format=json"]);
        let lines = String::from_utf8(output.stdout).unwrap();
        let messages =
            lines.lines().map(|line| serde_json::from_str::<Value>(line).unwrap()["message"].take());
        let found: Vec<Diagnostic> = messages.filter_map(|message| diagnostic(&message)).collect();
        let explained = output.status.success() || found.iter().any(|it| it.is_error);
        assert!(explained, "{}", String::from_utf8_lossy(&output.stderr));
        found
    }
}

fn diagnostic(message: &Value) -> Option<Diagnostic> {
    let mut lines = Vec::new();
    for mut span in message["spans"].as_array().filter(|spans| !spans.is_empty())? {
        while span.is_object() {
            if Path::new(span["file_name"].as_str()?) == Path::new("src/main.rs") {
                lines.push(span["line_start"].as_u64()? as usize);
            }
            span = &span["expansion"]["span"];
        }
    }
    Some(Diagnostic {
        is_error: message["level"] == "error",
        code: message["code"]["code"].as_str().unwrap_or_default().into(),
        lines,
        text: message["rendered"].as_str()?.into(),
    })
}
