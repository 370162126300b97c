//! The serialized form of a function, written and read in one place. `docs/format.md` specifies it.
#![allow(missing_docs)]

use super::LoadError::{self, InvalidField};
use crate::format::directory::{Directory, List};
use crate::format::{PADDING, VERSION, mix::salt, shape::Shape};
use crate::hash::Hash;

const MAGIC: [u8; 2] = [0x89, b'R'];
/// Magic, version, and the length of the whole.
const PREFIX_LEN: usize = 7;
const CHECKSUM_LEN: usize = 8;
// The checksum doubles as the padding of the bit array.
const _: () = assert!(CHECKSUM_LEN >= PADDING);

/// The last bytes of a function, given all before them.
pub fn checksum(bytes: &[u8]) -> [u8; CHECKSUM_LEN] {
    crate::hash::strong(bytes, 0).to_le_bytes()
}

#[derive(Clone, Copy, Debug)]
pub struct Header {
    /// How many seeds failed before this one.
    pub attempt: u32,
    pub keys: u32,
    pub range: u32,
    pub leaf_size: u32,
    pub bucket_size: u32,
    pub keys_per_index: u32,
    pub shape: Shape,
    pub directory: Directory,
}

impl Header {
    /// The signatures of an attempt. Keys that defeat the quick hash twice get the strong one.
    pub const fn hash(attempt: u32) -> Hash {
        match attempt {
            0 | 1 => Hash::Quick(salt(attempt as u64)),
            _ => Hash::Xxh3(salt(attempt as u64)),
        }
    }

    /// The bytes that a function takes besides its bit array.
    pub fn overhead(&self) -> usize {
        let mut len = PREFIX_LEN + CHECKSUM_LEN;
        self.write_fields(&mut |_| len += 1);
        len
    }

    /// Writes all that comes before a bit array of `body_len` bytes.
    pub fn write(&self, body_len: usize, put: &mut dyn FnMut(u8)) {
        let len = (self.overhead() + body_len) as u32;
        MAGIC.into_iter().chain([VERSION]).chain(len.to_le_bytes()).for_each(&mut *put);
        self.write_fields(put);
    }

    fn write_fields(&self, put: &mut dyn FnMut(u8)) {
        let Self { attempt, keys, range, leaf_size, bucket_size, keys_per_index, shape, directory } = *self;
        let Directory { buckets, rate, lows, samples, slots, bits } = directory;
        write_numbers(&[attempt, keys, range, leaf_size, bucket_size, keys_per_index], put);
        write_numbers(&[buckets, rate, lows, samples], put);
        for List { step, offset, origin, slope, low_width, sample_width } in [slots, bits] {
            write_numbers(&[step, offset, origin].map(|signed| (signed << 1 ^ signed >> 31) as u32), put);
            write_numbers(&[slope, low_width.into(), sample_width.into()], put);
        }
        let leaves = shape.leaves().get(2..).unwrap_or(&[]);
        for row in [leaves].into_iter().chain(shape.rice_rows()).chain([&[][..]]) {
            put(row.len() as u8);
            row.iter().copied().for_each(&mut *put);
        }
    }

    /// Checks a whole function. Returns its header, and its bit array with the checksum after it.
    pub(super) fn read(bytes: &[u8]) -> Result<(Self, &[u8]), LoadError> {
        let mut fields = Fields(unwrap(bytes)?);
        let attempt = fields.number("seed", u32::MAX)?;
        let keys = fields.number("key count", max_count())?;
        let range = fields.number("range", max_count())?;
        let leaf_size = fields.number("leaf size", u8::MAX.into())?;
        let bucket_size = fields.number("bucket size", u16::MAX.into())?;
        let keys_per_index = fields.number("number of keys per index", u8::MAX.into())?;
        let directory = fields.directory()?;
        if keys as u64 > range as u64 * keys_per_index as u64 {
            return Err(InvalidField("range"));
        }
        let mean_bucket_slots = range.checked_div(directory.buckets).ok_or(InvalidField("bucket count"))?;
        let shape = fields.shape(mean_bucket_slots)?;

        let body = &bytes[bytes.len() - CHECKSUM_LEN - fields.0.len()..];
        let sections = [directory.lows, directory.samples];
        if sections.iter().any(|&bit| bit as u64 > fields.0.len() as u64 * 8) {
            return Err(InvalidField("section offset"));
        }
        let header = Self { attempt, keys, range, leaf_size, bucket_size, keys_per_index, shape, directory };
        Ok((header, body))
    }
}

/// Indices are `usize`, which may be narrower than the format's counts.
fn max_count() -> u32 {
    usize::MAX.try_into().unwrap_or(u32::MAX)
}

/// Checks the prefix and the checksum, and gives what lies between them.
fn unwrap(bytes: &[u8]) -> Result<&[u8], LoadError> {
    if bytes.iter().zip(MAGIC).any(|(&byte, magic)| byte != magic) {
        return Err(LoadError::NotAFunction);
    }
    if let Some(&version) = bytes.get(MAGIC.len()).filter(|&&version| version != VERSION) {
        return Err(LoadError::UnsupportedVersion(version));
    }
    let Some((&[_, _, _, len @ ..], rest)) = bytes.split_first_chunk::<PREFIX_LEN>() else {
        return Err(LoadError::Truncated);
    };
    let len = u32::from_le_bytes(len) as u64;
    if len > bytes.len() as u64 {
        return Err(LoadError::Truncated);
    }
    match bytes[..len as usize].split_last_chunk() {
        Some((covered, &sum)) if covered.len() >= PREFIX_LEN && sum == checksum(covered) => {
            if len < bytes.len() as u64 {
                return Err(LoadError::TrailingBytes);
            }
            Ok(&rest[..rest.len() - CHECKSUM_LEN])
        }
        _ => Err(LoadError::Damaged),
    }
}

/// Writes unsigned LEB128.
fn write_numbers(numbers: &[u32], put: &mut dyn FnMut(u8)) {
    for mut number in numbers.iter().copied() {
        while number >= 0x80 {
            put(number as u8 | 0x80);
            number >>= 7;
        }
        put(number as u8);
    }
}

/// The bytes not yet read.
struct Fields<'a>(&'a [u8]);

impl<'a> Fields<'a> {
    fn number(&mut self, field: &'static str, max: u32) -> Result<u32, LoadError> {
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

    fn row(&mut self, field: &'static str) -> Result<&'a [u8], LoadError> {
        let len = self.number(field, u8::MAX.into())?;
        let (row, rest) = self.0.split_at_checked(len as usize).ok_or(InvalidField(field))?;
        self.0 = rest;
        Ok(row)
    }

    fn directory(&mut self) -> Result<Directory, LoadError> {
        Ok(Directory {
            buckets: self.number("bucket count", u32::MAX)?,
            rate: self.number("code rate", u32::MAX)?,
            lows: self.number("section offset", u32::MAX)?,
            samples: self.number("section offset", u32::MAX)?,

            slots: self.list()?,
            bits: self.list()?,
        })
    }

    fn signed(&mut self, field: &'static str) -> Result<i32, LoadError> {
        let zigzag = self.number(field, u32::MAX)?;
        Ok((zigzag >> 1 ^ (zigzag & 1).wrapping_neg()) as i32)
    }

    fn list(&mut self) -> Result<List, LoadError> {
        Ok(List {
            step: self.signed("list step")?,
            offset: self.signed("list offset")?,
            origin: self.signed("list origin")?,
            slope: self.number("list slope", u32::MAX)?,
            low_width: self.number("low width", Directory::MAX_LOW_WIDTH.into())? as u8,
            sample_width: self.number("sample width", Directory::MAX_SAMPLE_WIDTH.into())? as u8,
        })
    }

    fn shape(&mut self, mean_bucket_slots: u32) -> Result<Shape, LoadError> {
        let mut shape = Shape::new(self.row("leaf table")?).ok_or(InvalidField("leaf table"))?;
        while let row @ [_, ..] = self.row("level table")? {
            shape.push_level(row, mean_bucket_slots).ok_or(InvalidField("level table"))?;
        }
        Ok(shape)
    }
}
