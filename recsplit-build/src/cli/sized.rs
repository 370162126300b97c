//! Input of any bytes, in which each string comes after its length in decimal and a colon, as in `3:ohm4:volt`.

use crate::Error;
use crate::read::text::MAX_LINE;
use std::io::{BufRead, BufReader, Read};
use std::path::Path;

pub struct SizedInput<'a> {
    input: BufReader<&'a mut dyn Read>,
    path: &'a Path,
    /// Of the last key, from 1.
    number: u64,
}

impl<'a> SizedInput<'a> {
    pub fn new(input: &'a mut dyn Read, path: &'a Path) -> Self {
        Self { input: BufReader::with_capacity(1 << 16, input), path, number: 0 }
    }

    /// Reads a key and gives its number, unless the input has ended.
    pub fn key(&mut self, key: &mut Vec<u8>) -> Result<Option<u64>, Error> {
        self.number += 1;
        Ok(self.string(key, "key", (MAX_LINE as u64, "1 MiB"))?.then_some(self.number))
    }

    /// Reads the value of the last key.
    pub fn value(&mut self, value: &mut Vec<u8>) -> Result<(), Error> {
        match self.string(value, "value", (u32::MAX.into(), "4 GiB less a byte"))? {
            true => Ok(()),
            false => Err(self.refusal("the input ends after the key, without its value")),
        }
    }

    fn refusal(&self, cause: &str) -> Error {
        Error::input(cause).at(format!("{}, key {}", self.path.display(), self.number))
    }

    fn string(&mut self, bytes: &mut Vec<u8>, what: &str, (most, limit): (u64, &str)) -> Result<bool, Error> {
        let failed = Error::io("read", self.path);
        bytes.clear();
        if self.input.by_ref().take(12).read_until(b':', bytes).map_err(&failed)? == 0 {
            return Ok(false);
        }
        if bytes[0].is_ascii_whitespace() {
            return Err(self.refusal("no space or line end may stand before a length, or end the input"));
        }
        let digits =
            bytes.strip_suffix(b":").filter(|it| !it.is_empty() && it.iter().all(u8::is_ascii_digit));
        let digits = digits
            .ok_or_else(|| self.refusal(&format!("expected a length and a colon before the {what}")))?;
        let len = digits.iter().fold(0, |len, digit| 10 * len + u64::from(digit - b'0'));
        if len > most {
            return Err(self.refusal(&format!("the {what} is longer than the limit of {limit}")));
        }
        bytes.clear();
        match self.input.by_ref().take(len).read_to_end(bytes).map_err(&failed)? as u64 == len {
            true => Ok(true),
            false => Err(self.refusal(&format!("the input ends within the {what}"))),
        }
    }
}
