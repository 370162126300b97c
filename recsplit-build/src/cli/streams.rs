//! What the subcommands share: reading text, and writing results.

use crate::Error;
use crate::output::{self, Output};
use crate::read::text::TextOptions;
use std::fs::File;
use std::io::{self, IsTerminal, Read, Write};
use std::path::Path;

#[derive(clap::Args)]
#[command(next_help_heading = "Reading text")]
pub struct Text {
    /// The encoding, by its WHATWG label, such as windows-1252. UTF-8 and UTF-16 need none
    #[arg(long, value_name = "LABEL")]
    encoding: Option<String>,
    /// Skip the lines that start with this. A tab or a space skips indented lines. It may be given again
    #[arg(long, value_name = "PREFIX")]
    comment: Vec<String>,
    /// Drop each line from this on, unless it is in a quoted cell. It may be given again
    #[arg(long, value_name = "MARKER")]
    inline_comment: Vec<String>,
    /// Skip this many lines at the start
    #[arg(long, value_name = "COUNT", default_value_t = 0)]
    skip_lines: usize,
    /// Keep spaces and tabs around words and unquoted cells
    #[arg(long)]
    no_trim: bool,
}

impl Text {
    pub fn options(&self) -> TextOptions {
        TextOptions {
            encoding: self.encoding.clone(),
            comments: self.comment.clone(),
            inline_comments: self.inline_comment.clone(),
            skip_lines: self.skip_lines,
            trim: !self.no_trim,
            keeps_returns: false,
        }
    }
}

/// Whether a path stands for standard input or output.
pub fn is_standard(path: &Path) -> bool {
    path == Path::new("-")
}

/// What messages call an input.
pub fn input_name(path: &Path) -> &Path {
    if is_standard(path) { Path::new("<stdin>") } else { path }
}

/// Refuses an output that cannot be written, and a terminal, which bytes that are not text would garble.
pub fn check_binary_output(path: &Path) -> Result<(), Error> {
    let is_terminal = match is_standard(path) {
        true => io::stdout().is_terminal(),
        false => output::probe(path)? == Output::Terminal,
    };
    match is_terminal {
        true => Err(Error::option(
            "the result is not text, and the output is a terminal; redirect it, or give -o a file",
        )),
        false => Ok(()),
    }
}

pub fn stdout_error(error: io::Error) -> Error {
    Error::io("write to", Path::new("standard output"))(error)
}

pub fn print(bytes: &[u8]) -> Result<(), Error> {
    let mut stdout = io::stdout().lock();
    stdout.write_all(bytes).and_then(|()| stdout.flush()).map_err(stdout_error)
}

/// Refuses to replace a command's input with its output.
pub fn check_distinct(input: &Path, output: &Path) -> Result<(), Error> {
    match (input.canonicalize(), output.canonicalize()) {
        (Ok(a), Ok(b)) if a == b && a.is_file() => {
            Err(Error::option("the output would replace the input").at(output.display()))
        }
        _ => Ok(()),
    }
}

/// Replaces a file in one step, or writes to standard output.
pub fn write(path: &Path, bytes: &[u8]) -> Result<(), Error> {
    if is_standard(path) { print(bytes) } else { output::write_and_renew(path, bytes) }
}

pub fn open(path: &Path) -> Result<Box<dyn Read>, Error> {
    if is_standard(path) {
        return Ok(Box::new(io::stdin().lock()));
    }
    Ok(Box::new(File::open(path).map_err(Error::io("read", path))?))
}

/// Prints an error. A closed standard error changes nothing.
pub fn complain(message: &str) {
    let _ = writeln!(io::stderr(), "error: {message}");
}

/// Prints a line for someone who is watching. Scripts expect silence from a command that succeeds.
pub fn remark(line: &str) {
    if io::stderr().is_terminal() {
        let _ = writeln!(io::stderr(), "{line}");
    }
}
