//! The compiler, as Cargo runs it on this crate.

use std::process::Command;
use std::{env, io};

pub fn variable(name: &str) -> String {
    env::var(name).unwrap_or_default()
}

/// The `cfg` for each feature that the oldest supported compiler lacks, and the release that has it.
const NEWER: [(&str, u32); 5] = [
    ("has_select_unpredictable", 88),
    ("has_span_location", 88),
    ("has_avx512", 89),
    ("has_ffi_u128", 89),
    ("has_cold_path", 95),
];

/// The last release all of whose features the compiler has.
fn release() -> Option<u32> {
    let output = Command::new(variable("RUSTC")).arg("--version").output().ok()?;
    let version = String::from_utf8(output.stdout).ok()?;
    let minor: u32 = version.split('.').nth(1)?.parse().ok()?;
    Some(minor - u32::from(version.contains("-nightly") || version.contains("-dev")))
}

pub struct Compiler {
    /// The user's, such as `--sysroot` or a sanitizer, and the `cfg`s of this release.
    flags: Vec<String>,
}

impl Compiler {
    /// Also gives Cargo the `cfg`s.
    pub fn of_cargo() -> Self {
        let encoded = variable("CARGO_ENCODED_RUSTFLAGS");
        let linker = env::var("RUSTC_LINKER").map(|linker| format!("-Clinker={linker}"));
        let mut flags: Vec<String> =
            linker.into_iter().chain(encoded.split_terminator('\x1f').map(String::from)).collect();
        let release = release().unwrap_or(0);
        for (name, since) in NEWER {
            println!("cargo::rustc-check-cfg=cfg({name})");
            if release >= since {
                println!("cargo::rustc-cfg={name}");
                flags.push(format!("--cfg={name}"));
            }
        }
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
