//! The keys of a bare function or of a query, from a file.

use super::{sized::SizedInput, streams};
use crate::Error;
use crate::audience::{Audience, WORDS};
use crate::read::sniff;
use crate::read::text::{TextOptions, each_line, trim};
use recsplit_core::__writer::{KeyType, Notation};
use recsplit_engine::format::words::Raw;
use recsplit_engine::quoted;
use std::io::Read;
use std::path::Path;

#[derive(clap::Args)]
pub struct Reading {
    /// The keys are decimal integers, which `Mphf` finds by their value and not as text
    #[arg(long)]
    integers: bool,
    /// The keys are any bytes, each after its length in decimal and a colon, as in 3:ohm4:volt
    #[arg(long, conflicts_with_all = ["integers", "Text"])]
    sized: bool,
    /// Each whole line is a key, even if the lines seem to have columns
    #[arg(long, value_parser = ["words"], conflicts_with = "sized")]
    format: Option<String>,
    #[command(flatten)]
    text: streams::Text,
    /// Whether a blank line is the empty key.
    #[arg(skip)]
    pub takes_blank_lines: bool,
}

impl Reading {
    pub fn are_integers(&self) -> bool {
        self.integers
    }

    /// `None` if the input is not lines of text.
    pub fn text(&self) -> Option<TextOptions> {
        (!self.sized).then(|| self.text.options())
    }

    pub fn notation(&self) -> Notation {
        if self.integers { Notation::Signed } else { Notation::String }
    }

    /// The type of key that the flags ask for, if any does.
    pub fn stated_type(&self) -> KeyType {
        if self.integers || self.sized { self.notation().key_type() } else { KeyType::NotRecorded }
    }

    /// Reads keys of the type that a function was built from, and refuses flags that ask for the other.
    pub fn follow(&mut self, recorded: KeyType) -> Result<(), Error> {
        match (recorded, self.stated_type()) {
            (KeyType::Strings, KeyType::Integers) => {
                Err(Error::option("the function's keys are strings; leave out --integers"))
            }
            (KeyType::Integers, KeyType::Strings) => {
                Err(Error::option("the function's keys are integers; leave out --sized, and give one a line"))
            }
            _ => {
                self.integers |= recorded == KeyType::Integers;
                Ok(())
            }
        }
    }

    /// Shows each key with its line, or with its number if there are no lines.
    pub fn each(
        &self,
        input: &mut dyn Read,
        path: &Path,
        mut visit: impl FnMut(Raw<'_>, u64) -> Result<(), Error>,
    ) -> Result<(), Error> {
        if self.sized {
            let (mut input, mut key) = (SizedInput::new(input, path), Vec::new());
            while let Some(number) = input.key(&mut key)? {
                visit(Raw::Bytes(&key), number)?;
            }
            return Ok(());
        }
        let options = self.text.options();
        each_line(input, path, &options, |text, line| {
            let blank = (self.takes_blank_lines && trim(text).is_empty()).then_some("");
            let Some(word) = options.content(text).or(blank) else { return Ok(()) };
            if !self.integers {
                return visit(Raw::Bytes(word.as_bytes()), line);
            }
            let Ok(integer) = word.parse::<i128>() else {
                let message =
                    format!("{} is not a decimal integer that fits an i128", quoted(word.as_bytes()));
                return Err(Error::input(message).at(self.place(path, line)));
            };
            visit(Raw::Word(integer as u128), line)
        })
    }

    /// As [`each`](Self::each), with a warning if the first lines seem to have columns.
    pub fn each_with_doubts(
        &self,
        input: &mut dyn Read,
        path: &Path,
        audience: &Audience,
        mut visit: impl FnMut(Raw<'_>, u64) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let is_csv = path
            .extension()
            .is_some_and(|it| ["csv", "psv"].iter().any(|name| it.eq_ignore_ascii_case(name)));
        let look = |(line, lines): (u64, Vec<String>)| {
            if sniff::has_columns(&lines, is_csv || lines.len() > 2) {
                let words = audience.option(WORDS.alone());
                let has_tabs = lines.iter().all(|line| line.contains('\t'));
                let map = if has_tabs { "for a map file, use build --values; " } else { "" };
                let message = format!(
                    "each whole line is a key; for its first cell, cut the others off first; {map}or else set {words}"
                );
                audience.warn(&self.place(path, line), &message);
            }
        };
        let mut sample = (self.format.is_none() && !self.sized && !self.integers).then_some((0, Vec::new()));
        let result = self.each(input, path, |key, line| {
            if let (Some((first, lines)), Raw::Bytes(bytes)) = (&mut sample, key) {
                *first = if lines.is_empty() { line } else { *first };
                lines.push(String::from_utf8_lossy(bytes).into_owned());
                sample.take_if(|(_, lines)| lines.len() == sniff::SAMPLE).into_iter().for_each(look);
            }
            visit(key, line)
        });
        sample.into_iter().for_each(look);
        result
    }

    pub fn place(&self, path: &Path, number: u64) -> String {
        format!("{}{}{number}", path.display(), if self.sized { ", key " } else { ":" })
    }
}
