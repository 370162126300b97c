//! The compiler, as Cargo runs it on this crate.

use std::process::Command;
use std::{env, io};

pub fn variable(name: &str) -> String {
    env::var(name).unwrap_or_default()
}

pub struct Compiler {
    /// The user's, such as `--sysroot` or a sanitizer.
    flags: Vec<String>,
}

impl Compiler {
    pub fn of_cargo() -> Self {
        let encoded = variable("CARGO_ENCODED_RUSTFLAGS");
        let linker = env::var("RUSTC_LINKER").map(|linker| format!("-Clinker={linker}"));
        let flags = linker.into_iter().chain(encoded.split_terminator('\x1f').map(String::from)).collect();
        Self { flags }
    }

    /// Flags added to this override the user's.
    pub fn command(&self) -> Command {
        let mut command = Command::new(variable("RUSTC"));
        command.args(["--edition=2024", "--cap-lints=allow", "--target", &variable("TARGET")]);
        command.args(&self.flags);
        command
    }
}

/// Runs a command, whose failure is an error of one line that starts with `action`.
pub fn run(action: &str, command: &mut Command) -> io::Result<()> {
    let cause = match command.output() {
        Ok(output) if output.status.success() => return Ok(()),
        Ok(output) => {
            let stderr = String::from_utf8_lossy(&output.stderr);
            let line = stderr.lines().find(|line| line.starts_with("error"));
            line.map_or(output.status.to_string(), String::from)
        }
        Err(error) => error.to_string(),
    };
    Err(io::Error::other(format!("{action} failed ({cause})")))
}
