//! `recsplit gperf`, which is also what the command is under the name `gperf`.

use super::streams;
use crate::Error;
use crate::gperf::{self, Paths, Settings};
use clap::{Arg, ArgAction, Args, value_parser};
use std::ffi::OsString;
use std::io::Read;
use std::path::{Path, PathBuf};

/// Build systems take the first number, the third word or the last word of the first line for gperf's version.
const VERSION: &str = concat!(
    "recsplit gperf 3.1\nThis is recsplit ",
    env!("CARGO_PKG_VERSION"),
    ", a separate program that is compatible with GNU gperf 3.1\n"
);

/// The flags that have no effect here, as they are written, with `=` if they take a value.
const IGNORED: [&str; 19] = [
    "-7 --seven-bit",
    "-c --compare-strncmp",
    "--null-strings",
    "-F --initializer-suffix=",
    "-S --switch=",
    "-k --key-positions=",
    "-m --multiple-iterations=",
    "-i --initial-asso=",
    "-j --jump=",
    "-n --no-strlen",
    "-r --random",
    "-s --size-multiple=",
    "-f --fast=",
    "-o --occurrence-sort",
    "-O --optimized-collision-resolution",
    "-d --debug",
    "-a",
    "-g",
    "-p",
];

// As with gperf, a long flag may be cut short, and any flag may be repeated.
#[derive(Args)]
#[command(infer_long_args = true, args_override_self = true, args = IGNORED.map(ignored))]
pub struct Arguments {
    /// gperf's input. Without it, or with -, standard input is read
    file: Option<PathBuf>,
    /// Write this file, and not standard output
    #[arg(long, value_name = "FILE")]
    output_file: Option<PathBuf>,
    /// Print the version of gperf whose input and flags this takes
    #[arg(short, long)]
    version: bool,
    #[command(flatten)]
    settings: Settings,
}

fn ignored(spelling: &'static str) -> Arg {
    let mut flag = Arg::new(spelling).help_heading("Accepted, and without effect");
    for word in spelling.trim_end_matches('=').split(' ') {
        flag = match word.strip_prefix("--") {
            Some(name) => flag.long(name),
            None => flag.short(word.chars().nth(1)),
        };
    }
    match spelling.ends_with('=') {
        true => flag.value_name("VALUE").allow_hyphen_values(true).value_parser(value_parser!(OsString)),
        false => flag.action(ArgAction::SetTrue),
    }
}

/// The command's arguments, with the subcommand that its own name may stand for.
pub fn with_subcommand(mut arguments: Vec<OsString>) -> Vec<OsString> {
    let name = arguments.first().and_then(|it| Path::new(it).file_stem()?.to_str()).unwrap_or_default();
    if name == "gperf" || name.ends_with("-gperf") {
        arguments.splice(..1, ["recsplit".into(), "gperf".into()]);
    }
    match arguments.get(1).is_some_and(|it| it == "gperf") {
        true => arguments.into_iter().flat_map(with_equals_sign_apart).collect(),
        false => arguments,
    }
}

/// To gperf, `-e=` makes the equals sign a delimiter. clap would drop it.
fn with_equals_sign_apart(argument: OsString) -> Vec<OsString> {
    let Some((flags, _)) = argument.to_str().and_then(|it| it.split_once("e=")) else {
        return vec![argument];
    };
    let command = Arguments::augment_args(clap::Command::new("gperf"));
    let is_switch = |letter: char| {
        command.get_arguments().any(|it| it.get_short() == Some(letter) && !it.get_action().takes_values())
    };
    match flags.strip_prefix('-').is_some_and(|letters| letters.chars().all(is_switch)) {
        true => {
            let text = argument.to_string_lossy();
            <[&str; 2]>::from(text.split_at(flags.len() + 1)).map(OsString::from).into()
        }
        false => vec![argument],
    }
}

pub fn run(arguments: Arguments) -> Result<(), Error> {
    if arguments.version {
        return streams::print(VERSION.as_bytes());
    }
    let [input, output] =
        [&arguments.file, &arguments.output_file].map(|it| it.as_deref().unwrap_or(Path::new("-")));
    streams::check_distinct(input, output)?;
    let mut bytes = Vec::new();
    streams::open(input)?.read_to_end(&mut bytes).map_err(Error::io("read", streams::input_name(input)))?;
    let named = |path: &&Path| !streams::is_standard(path);
    let paths = Paths { input: Some(input).filter(named), output: Some(output).filter(named) };
    streams::write(output, &gperf::generate(&bytes, arguments.settings, paths)?)
}
