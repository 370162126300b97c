//! The `recsplit` command.

mod build;
mod generate;
mod inspect;
mod progress;
mod query;
mod streams;

use crate::{Error, ErrorKind};
use clap::Parser;
use std::io::{self, Write};
use std::process::ExitCode;

/// Static lookup tables and perfect hash functions.
///
/// Exit codes: 0 on success, 1 for bad input or a stale file, 2 for bad options.
#[derive(Parser)]
#[command(name = "recsplit", version)]
enum Command {
    /// Write a table from a data file, as one Rust file to check in
    Gen(Box<generate::Arguments>),
    /// Build a bare function from a file of one key a line
    Build(build::Arguments),
    /// Print the index of each key on standard input, one a line. Blank lines are skipped, as in `build`
    Query(query::Arguments),
    /// Describe a function: its keys, parameters and size
    Inspect(inspect::Arguments),
}

/// Without this the command still works, and may leave temporary files if it is interrupted.
#[cfg(unix)]
fn clean_up_on_signals() {
    use signal_hook::consts::{SIGINT, SIGTERM};
    // Not SIGHUP, which `nohup` has asked to be ignored.
    let Ok(mut signals) = signal_hook::iterator::Signals::new([SIGINT, SIGTERM]) else { return };
    std::thread::spawn(move || {
        for signal in &mut signals {
            crate::output::clean_up(|| _ = signal_hook::low_level::emulate_default_handler(signal));
        }
    });
}

/// Runs the command.
pub fn main() -> ExitCode {
    let command = Command::parse();
    #[cfg(unix)]
    clean_up_on_signals();
    let result: Result<(), Error> = match command {
        Command::Gen(arguments) => generate::run(*arguments),
        Command::Build(arguments) => build::run(&arguments),
        Command::Query(arguments) => query::run(&arguments),
        Command::Inspect(arguments) => inspect::run(&arguments),
    };
    match result {
        Ok(()) => ExitCode::SUCCESS,
        // The reader has all that it wants.
        Err(error) if error.is_broken_pipe() => ExitCode::SUCCESS,
        Err(error) => {
            let _ = writeln!(io::stderr(), "error: {error}");
            ExitCode::from(if error.kind() == ErrorKind::InvalidOption { 2 } else { 1 })
        }
    }
}
