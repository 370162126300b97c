//! A whole decoded file, and places in it.

use super::text::{self, Decoder, TextOptions};
use crate::{Error, ErrorKind};
use std::fs::File;
use std::path::{Path, PathBuf};

const MAX_BYTES: usize = 1 << 31;

pub struct Document {
    path: PathBuf,
    pub text: String,
}

impl Document {
    pub fn read(path: &Path, options: &TextOptions, limit_lines: bool) -> Result<Self, Error> {
        let too_large = || {
            Error::new(ErrorKind::TooLarge, "the file is larger than the limit of 2 GiB").at(path.display())
        };
        let mut file = File::open(path).map_err(Error::io("read", path))?;
        if file.metadata().is_ok_and(|it| it.len() > MAX_BYTES as u64) {
            return Err(too_large());
        }
        let mut decoder = Decoder::new(&mut file, path, options, limit_lines)?;
        let (mut text, mut more) = (String::new(), true);
        while more {
            more = decoder.read(&mut text, 1)?;
            if text.len() > MAX_BYTES {
                return Err(too_large());
            }
        }
        Ok(Self { path: path.into(), text })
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
}
