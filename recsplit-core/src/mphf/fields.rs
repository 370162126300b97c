//! The numbers in a header.

use super::LoadError::{self, InvalidField};

/// Writes unsigned LEB128.
pub fn write_numbers(numbers: &[u32], put: &mut dyn FnMut(u8)) {
    for mut number in numbers.iter().copied() {
        while number >= 0x80 {
            put(number as u8 | 0x80);
            number >>= 7;
        }
        put(number as u8);
    }
}

/// Removes the first number that [`write_numbers`] wrote, if there is one.
pub fn take_number(bytes: &mut &[u8]) -> Option<u32> {
    let mut fields = Fields(bytes);
    let number = fields.number("number", u32::MAX).ok()?;
    *bytes = fields.0;
    Some(number)
}

/// The bytes not yet read.
#[derive(Debug)]
pub struct Fields<'a>(pub &'a [u8]);

impl<'a> Fields<'a> {
    /// One that [`write_numbers`] wrote.
    pub fn number(&mut self, field: &'static str, max: u32) -> Result<u32, LoadError> {
        let mut number = 0;
        for shift in (0..32).step_by(7) {
            let (&byte, rest) = self.0.split_first().ok_or(InvalidField(field))?;
            self.0 = rest;
            number |= (byte as u64 & 0x7f) << shift;
            if number > max as u64 {
                break;
            } else if byte < 0x80 {
                return Ok(number as u32);
            }
        }
        Err(InvalidField(field))
    }

    /// Eight bytes.
    pub fn long(&mut self, field: &'static str) -> Result<u64, LoadError> {
        let (&bytes, rest) = self.0.split_first_chunk().ok_or(InvalidField(field))?;
        self.0 = rest;
        Ok(u64::from_le_bytes(bytes))
    }

    pub(crate) fn row(&mut self, field: &'static str) -> Result<&'a [u8], LoadError> {
        let len = self.number(field, u8::MAX.into())?;
        let (row, rest) = self.0.split_at_checked(len as usize).ok_or(InvalidField(field))?;
        self.0 = rest;
        Ok(row)
    }
}
