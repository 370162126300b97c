//! Options as the flags of `recsplit gen`, so that a standalone file can say how it was made.
//!
//! They are spelled from what was asked for and not from the command line, so the file is the same however the flags were
//! ordered, wherever the files lie, and from a build script too.

use crate::{Duplicates, Layout};
use std::fmt::Display;

pub const POLICIES: [(&str, Duplicates); 5] = [
    ("error", Duplicates::Error),
    ("keep-first", Duplicates::KeepFirst),
    ("keep-last", Duplicates::KeepLast),
    ("narrowest", Duplicates::Narrowest),
    ("collect", Duplicates::Collect),
];
pub const LAYOUTS: [(&str, Layout); 3] =
    [("fast", Layout::Fast), ("fastest", Layout::Fastest), ("compact", Layout::Compact)];
const LINE_LEN: usize = 100;

/// The name of one of the `choices`.
pub fn name_of<T: PartialEq>(choices: &[(&'static str, T)], choice: Option<T>) -> Option<&'static str> {
    choices.iter().find(|it| Some(&it.1) == choice.as_ref()).map(|it| it.0)
}

#[derive(Debug, Default)]
pub struct Flags(Vec<String>);

impl Flags {
    pub fn switch(&mut self, name: &str, is_on: bool) {
        self.0.extend(is_on.then(|| format!("--{name}")));
    }

    /// The flag once for each argument, which is quoted as a POSIX shell needs.
    pub fn each(&mut self, name: &str, arguments: impl IntoIterator<Item = impl Display>) {
        for argument in arguments.into_iter().map(|it| it.to_string()) {
            let is_plain = |it: char| it.is_ascii_alphanumeric() || "/-_.,:=@".contains(it);
            let gap = if argument.starts_with('-') { '=' } else { ' ' };
            self.0.push(match argument {
                _ if !argument.is_empty() && argument.chars().all(is_plain) => {
                    format!("--{name}{gap}{argument}")
                }
                _ if argument.contains(char::is_control) => {
                    format!("--{name}{gap}$'{}'", argument.escape_debug())
                }
                _ => format!("--{name}{gap}'{}'", argument.replace('\'', r"'\''")),
            });
        }
    }

    /// Indented.
    pub fn lines(&self) -> Vec<String> {
        let mut lines: Vec<String> = Vec::new();
        for flag in &self.0 {
            match lines.last_mut().filter(|line| line.len() + flag.len() < LINE_LEN) {
                Some(line) => line.extend([" ", flag]),
                None => lines.push(format!("    {flag}")),
            }
        }
        lines
    }
}
