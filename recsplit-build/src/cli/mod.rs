//! The `recsplit` command.

mod allocator;
mod build;
mod generate;
mod gperf;
mod inspect;
mod keys;
mod manuals;
mod pairs;
mod progress;
mod query;
mod shape;
mod shard;
#[cfg(unix)]
mod signals;
mod sized;
mod spellings;
mod stored;
mod streams;

pub use allocator::Allocator;

use crate::{Error, ErrorKind};
use clap::{CommandFactory, Parser};
use std::path::PathBuf;
use std::process::ExitCode;

/// Static lookup tables and perfect hash functions.
///
/// Exit codes: 0 on success, 1 for bad input or a stale file, 2 for bad options.
#[derive(Parser)]
#[command(
    name = "recsplit",
    version,
    after_help = "Example:\n  recsplit gen ports.csv --key name --value port:u16 -o src/ports.rs"
)]
enum Command {
    /// Write a table from a data file, as one Rust file or a C header
    Gen(Box<generate::Arguments>),
    /// Stand in for gperf: take its input and its flags, and write C with the same names and types
    Gperf(Box<gperf::Arguments>),
    /// Build a bare function from a file of one key a line, or with --values a map file
    Build(build::Arguments),
    /// For each key on standard input, print its index in a function, or its value in a map file
    Query(query::Arguments),
    /// Describe a function or a map file: its keys, parameters and size
    Inspect(stored::StoredFile),
    /// The steps of `build`, to run on several machines
    #[command(subcommand)]
    Shard(shard::Step),
    /// Write the man pages
    Man {
        /// Where to, such as ~/.local/share/man/man1
        folder: PathBuf,
    },
    /// Print the script with which a shell completes this command
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

/// The message, with the options that the builders name by their methods as flags.
fn with_flags(error: &Error) -> String {
    const OPTIONS: &str = "leaf_size bucket_size load_factor keys_per_index bits_per_key fingerprint_bits ignore_ascii_case link_section allow_slow";
    let flag = |name: &str| format!("--{}", name.replace('_', "-"));
    let word = |word: &str| match OPTIONS.split(' ').any(|name| name == word.trim_end_matches(',')) {
        true => flag(word),
        false => word.into(),
    };
    match (error.kind(), error.to_string()) {
        (_, message) if message.starts_with("threads must") || message.starts_with("memory must") => {
            format!("--{message}")
        }
        // Other kinds quote the user's data.
        (ErrorKind::InvalidOption | ErrorKind::TooSlow, message) => {
            message.split(' ').map(word).collect::<Vec<String>>().join(" ")
        }
        (_, message) => message,
    }
}

/// Runs the command.
pub fn main() -> ExitCode {
    let command = Command::parse_from(gperf::with_subcommand(std::env::args_os().collect()));
    #[cfg(unix)]
    signals::clean_up_on_them();
    let success = |()| ExitCode::SUCCESS;
    let result: Result<ExitCode, Error> = match command {
        Command::Gen(arguments) => generate::run(*arguments).map(success),
        Command::Gperf(arguments) => gperf::run(*arguments).map(success),
        Command::Build(arguments) => build::run(&arguments).map(success),
        Command::Query(arguments) => query::run(arguments).map(success),
        Command::Inspect(arguments) => inspect::run(&arguments).map(success),
        Command::Shard(step) => shard::run(&step),
        Command::Man { folder } => manuals::write_pages(Command::command(), &folder).map(success),
        Command::Completions { shell } => manuals::print_completions(Command::command(), shell).map(success),
    };
    match result {
        Ok(code) => code,
        // The reader has all that it wants.
        Err(error) if error.is_broken_pipe() => ExitCode::SUCCESS,
        Err(error) => {
            streams::complain(&with_flags(&error));
            ExitCode::from(if error.kind() == ErrorKind::InvalidOption { 2 } else { 1 })
        }
    }
}
