//! `recsplit gperf`. The tests that need gperf itself or a C compiler are ignored, and `.ci/ignored` runs them.

mod cases;
mod oracle;
mod programs;
mod reading;

use std::fs;
use std::process::{Command, Output};

const RECSPLIT: &str = env!("CARGO_BIN_EXE_recsplit");
const SANITIZERS: &str = "-fsanitize=address,undefined -fno-sanitize-recover=all";
/// An input's ragged rows are its own affair.
const STRICT: &str = "-Wall -Wextra -pedantic -Wconversion -Wshadow -Wundef -Wcast-qual -Werror -Wno-missing-field-initializers";

struct Folder(tempfile::TempDir);

impl Folder {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        fs::write(self.0.path().join(name), bytes).unwrap();
    }

    fn read(&self, name: &str) -> String {
        String::from_utf8_lossy(&fs::read(self.0.path().join(name)).unwrap()).into()
    }

    fn run(&self, program: &str, arguments: &[&str]) -> Output {
        Command::new(program).args(arguments).current_dir(self.0.path()).output().unwrap()
    }

    /// Runs a script that must succeed, in which `$0` is the command. Gives its standard output.
    #[track_caller]
    fn script(&self, script: &str) -> String {
        let output = self.run("sh", &["-ec", script, RECSPLIT]);
        assert!(output.status.success(), "{script}:\n{}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8_lossy(&output.stdout).into()
    }
}
