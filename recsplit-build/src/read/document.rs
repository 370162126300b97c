//! A whole decoded file, and places in it.

use super::request::{Format, Request};
use super::text::{self, Decoder};
use crate::audience::Audience;
use crate::{Error, ErrorKind};
use std::cell::Cell;
use std::fs::File;
use std::io::{self, Read};
use std::path::PathBuf;

const MAX_BYTES: usize = 1 << 31;

pub struct Document {
    path: PathBuf,
    pub text: String,
    pub audience: Audience,
    is_silent: Cell<bool>,
}

impl Document {
    pub fn read(request: &Request, audience: &Audience) -> Result<Self, Error> {
        let path = &request.path;
        let too_large = || {
            Error::new(ErrorKind::TooLarge, "the file is larger than the limit of 2 GiB").at(path.display())
        };
        let (mut input, len): (Box<dyn Read>, u64) = if request.from_stdin {
            (Box::new(io::stdin().lock()), 0)
        } else {
            let file = File::open(path).map_err(Error::io("read", path))?;
            let len = file.metadata().map_or(0, |it| it.len());
            (Box::new(file), len)
        };
        if len > MAX_BYTES as u64 {
            return Err(too_large());
        }
        let mut decoder = Decoder::new(&mut input, path, &request.text, audience)?;
        let mut text = String::with_capacity(len as usize);
        let mut more = decoder.read(&mut text, 1)?;
        if request.known_format().map_or_else(|| starts_as_json(&text), |it| it == Format::Json) {
            decoder.allow_long_lines();
        }
        while more {
            more = decoder.read(&mut text, 1)?;
            if text.len() > MAX_BYTES {
                return Err(too_large());
            }
            audience.advance("reading", text.len(), len as usize);
        }
        Ok(Self { path: path.into(), text, audience: audience.clone(), is_silent: Cell::new(false) })
    }

    /// Where `part`, a slice of the text, starts.
    pub fn offset_of(&self, part: &str) -> usize {
        part.as_ptr() as usize - self.text.as_ptr() as usize
    }

    /// "path:line:column".
    pub fn place(&self, offset: usize) -> String {
        text::place(&self.path, 1, recsplit_engine::cut(&self.text, offset))
    }

    pub fn error(&self, offset: usize, message: impl Into<String>) -> Error {
        Error::input(message).at(self.place(offset))
    }

    pub fn warn(&self, offset: usize, message: &str) {
        if !self.is_silent.get() {
            self.audience.warn(&self.place(offset), message);
        }
    }

    /// Drops the warnings of a reading that is only a trial.
    pub fn in_silence<T>(&self, read: impl FnOnce() -> T) -> T {
        self.is_silent.set(true);
        let result = read();
        self.is_silent.set(false);
        result
    }
}

pub fn starts_as_json(text: &str) -> bool {
    text.trim_start().starts_with(['{', '['])
}
